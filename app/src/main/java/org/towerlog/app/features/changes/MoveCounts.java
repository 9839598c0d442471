package org.towerlog.app.features.changes;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.changes.Shift;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Edit;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.State;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.store.tower.HandoverNote;
import org.towerlog.ui.Words;

/**
 * Moves the counts of a range of hours, with their times. Whole days take their water, weather and
 * notes too. A move onto other counts, or into the future, is refused.
 *
 * @param first the first hour, on the site's wall clock
 * @param last the last hour
 */
public record MoveCounts(
    Workspace workspace, Site site, LocalDateTime first, LocalDateTime last, Shift shift)
    implements Amendment {
  private static final int MOST_HOURS = 24 * 366 * 50;

  public MoveCounts {
    Require.date("from", first.toLocalDate());
    Require.date("to", last.toLocalDate());
    if (last.isBefore(first)) {
      throw Refused.about("to", "The range ends before it starts.");
    }
  }

  /** An hour of a date, for either end of a range. */
  public static LocalDateTime hour(String field, LocalDate date, int hour) {
    Require.between(field, hour, 0, 23);
    return date.atTime(hour, 0);
  }

  /** The shift for exactly one of the three. */
  public static Shift shift(
      Site site, @Nullable Integer hours, @Nullable Integer years, @Nullable String toSite) {
    if (Stream.of(hours, years, toSite).filter(Objects::nonNull).count() != 1) {
      throw new Refused(
          "Say how to move them: by hours, by years or to another site, and only one.");
    }
    Require.between("hours", hours, -MOST_HOURS, MOST_HOURS);
    Require.between("years", years, -300, 300);
    Shift shift =
        new Shift(
            site.id(),
            Objects.requireNonNullElse(toSite, site.id()),
            Objects.requireNonNullElse(years, 0),
            Objects.requireNonNullElse(hours, 0));
    if (shift.equals(Shift.byHours(site.id(), 0))) {
      throw new Refused("That would leave the counts where they are.");
    }
    return shift;
  }

  @Override
  public Effect write(Edit edit) {
    Site target = workspace.site(shift.to());
    List<Count> counts = inRange(edit, Count.KIND).filter(c -> covers(c.date(), c.hour())).toList();
    if (counts.isEmpty()) {
      throw new Refused("%s has no counts %s.".formatted(site.id(), range(first, last)));
    }
    Count latest = counts.get(counts.size() - 1);
    LocalDateTime start = counts.get(0).date().atTime(counts.get(0).hour(), 0);
    LocalDateTime end = latest.date().atTime(latest.hour(), 0);
    requireBegun(workspace, site, end, shift.apply(end));
    Destination destination = new Destination(site, target, shift);
    counts.forEach(destination::check);

    Transfer transfer = new Transfer(edit);
    counts.forEach(count -> add(transfer, edit, Count.KIND, count));
    inRange(edit, CountTimes.KIND)
        .filter(times -> covers(times.date(), times.hour()))
        .forEach(times -> add(transfer, edit, CountTimes.KIND, times));
    requireFree(transfer);
    if (shift.hours() % 24 == 0) {
      moveWholeDays(edit, transfer, Conditions.KIND);
      moveWholeDays(edit, transfer, HandoverNote.KIND);
    }

    String what =
        "%s of %s %s (%s)"
            .formatted(
                Words.count(counts.size(), "count"),
                site.id(),
                how(),
                range(start, end).replaceFirst("^(at|from)", "saved for"));
    edit.name("Moved " + what, null, false, shift.written());
    transfer.write();
    String now =
        site.id().equals(target.id())
            ? range(shift.apply(start), shift.apply(end))
            : "at " + target.id();
    return new Effect(
        "This moves %s, which changes the estimates. They will stand %s.".formatted(what, now),
        "Moved %s. They now stand %s.".formatted(what, now),
        destination.doubts(),
        List.of());
  }

  /** Counts that are in the future already may move, as long as it is not further into it. */
  static void requireBegun(Workspace workspace, Site site, LocalDateTime from, LocalDateTime to) {
    LocalDateTime now = workspace.now(site);
    if (to.isAfter(now) && to.isAfter(from)) {
      throw new Refused(
          "That would put a count at %s, which is in the future: at the site it is now %s."
              .formatted(words(to), words(now.truncatedTo(ChronoUnit.MINUTES))));
    }
  }

  static void requireFree(Transfer transfer) {
    List<String> taken = transfer.clashes().stream().map(RecordWords::hour).toList();
    if (!taken.isEmpty()) {
      throw new Refused(
          "Nothing was moved, because other counts stand in the way, at %s. Move or delete those first, or move fewer hours."
              .formatted(RecordWords.some(taken)));
    }
  }

  private void moveWholeDays(Edit edit, Transfer transfer, Kind<? extends Entry> kind) {
    for (Entry one : inRange(edit, kind).toList()) {
      LocalDate date = LocalDate.parse(one.period());
      if (covers(date, 0) && covers(date, 23)) {
        add(transfer, edit, kind, one);
      }
    }
  }

  /**
   * A count that was moved to another hour is a correction, which its file must not undo. One that
   * left for another year or site leaves room for that year's or site's own file.
   */
  private void add(Transfer transfer, Edit edit, Kind<?> kind, Entry value) {
    Address from = new Address(site.id(), kind.name(), value.key());
    Address to = shift.apply(from);
    boolean corrects = shift.hours() != 0;
    List<State> moved = new ArrayList<>();
    for (State state : edit.history(from).states()) {
      moved.add(shift.apply(corrects ? state.typed() : state, to));
    }
    transfer.add(from, List.of(new State(value.period(), null, !corrects)), to, moved);
  }

  private <T extends Entry> Stream<T> inRange(Edit edit, Kind<T> kind) {
    return edit.between(kind, site.id(), first.toLocalDate(), last.toLocalDate()).stream()
        .map(Stored::value);
  }

  private boolean covers(LocalDate date, int hour) {
    LocalDateTime time = date.atTime(hour, 0);
    return !time.isBefore(first) && !time.isAfter(last);
  }

  private String how() {
    if (!shift.to().equals(site.id())) {
      return "to " + shift.to();
    }
    int by = shift.years() + shift.hours();
    return Words.count(Math.abs(by), shift.years() == 0 ? "hour" : "year")
        + (by < 0 ? " earlier" : " later");
  }

  private static String range(LocalDateTime start, LocalDateTime end) {
    return start.equals(end) ? "at " + words(start) : "from " + words(start) + " to " + words(end);
  }

  static String words(LocalDateTime time) {
    return time.toLocalDate() + " " + time.toLocalTime();
  }
}
