package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.SignOff;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** Which days of a season a lead has signed off, and whether they have changed since. */
public final class SignOffs {
  /** A day's standing. */
  public enum Status {
    OPEN(""),
    SIGNED("✓ Yes"),
    REOPENED("▲ Reopened");

    private final String mark;

    Status(String mark) {
      this.mark = mark;
    }

    /** For a column headed "Signed". */
    public String mark() {
      return mark;
    }
  }

  private record Key(Site site, int year) {}

  private final Map<LocalDate, SignOff> signed = new HashMap<>();
  private final Set<LocalDate> reopened = new HashSet<>();

  private final SortedSet<LocalDate> recorded = new TreeSet<>();

  private SignOffs(Workspace workspace, Site site, int year) {
    recorded.addAll(DayRecords.days(workspace, site, year));
    for (Stored<SignOff> stored :
        workspace
            .store()
            .between(SignOff.KIND, site.id(), site.firstDay(year), site.lastDay(year))) {
      SignOff signOff = stored.value();
      signed.put(signOff.date(), signOff);
      if (!signOff
          .fingerprint()
          .equals(fingerprint(workspace, workspace.store(), site, signOff.date()))) {
        reopened.add(signOff.date());
      }
    }
  }

  public static SignOffs of(Workspace workspace, Site site, int year) {

    return workspace.cache().get(new Key(site, year), () -> new SignOffs(workspace, site, year));
  }

  /** Stands for every record that the day's estimate rests on. */
  public static String fingerprint(
      Workspace workspace, Records records, Site site, LocalDate date) {
    return DayRecords.fingerprint(workspace, records, site, date);
  }

  /** The days that have counts or recordings. */
  public SortedSet<LocalDate> recorded() {
    return Collections.unmodifiableSortedSet(recorded);
  }

  /** Who signed the day off, while that holds. */
  public Optional<String> signer(LocalDate date) {
    return Optional.ofNullable(signed.get(date))
        .filter(any -> status(date) == Status.SIGNED)
        .map(SignOff::lead);
  }

  /** Who signed off the latest day that anyone did. */
  public Optional<String> lastSigner() {
    return signed.values().stream().max(Comparator.comparing(SignOff::date)).map(SignOff::lead);
  }

  public Status status(LocalDate date) {
    if (reopened.contains(date)) {
      return Status.REOPENED;
    }
    return signed.containsKey(date) ? Status.SIGNED : Status.OPEN;
  }

  /** The days before today that have counts or recordings, and no sign-off that still holds. */
  public List<LocalDate> unsigned(LocalDate today) {
    return recorded.headSet(today).stream().filter(date -> status(date) != Status.SIGNED).toList();
  }

  /** The day's standing in a sentence. */
  public Notice describe(LocalDate date) {
    SignOff signOff = signed.get(date);
    if (signOff == null) {
      return new Notice(Tone.PLAIN, "Not signed off.");
    }
    return reopened.contains(date)
        ? new Notice(
            Tone.WARN, "Reopened: this day has changed since " + signOff.lead() + " signed it off.")
        : new Notice(Tone.GOOD, "Signed off by " + signOff.lead() + ".");
  }
}
