package org.towerlog.app.features.sonar.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towerlog.app.features.sonar.files.Found;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.Typed;
import org.towerlog.store.Address;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.ui.Words;

/** Decides, recording by recording, whether what a file says replaces what stands. */
final class RecordingMerge {
  private static final int MORE_THAN_CORRECTIONS = 5;

  /** An export that names its editor has been reviewed. Among equals, the later file wins. */
  private static final Comparator<Located> PREFERRED =
      Comparator.comparing(one -> one.recording().reviewer() != null);

  private final Edit edit;
  private final Site site;
  private final Summary summary;
  private final boolean replace;
  private final Map<String, Integer> serious = new LinkedHashMap<>();
  private final Map<SonarRecording, SonarRecording> overwritten = new LinkedHashMap<>();
  private final List<SonarRecording> taken = new ArrayList<>();

  RecordingMerge(Edit edit, Site site, Summary summary, boolean replace) {
    this.edit = edit;
    this.site = site;
    this.summary = summary;
    this.replace = replace;
  }

  /** Takes the exports of one recording, in the order in which they were read. */
  void take(List<Located> exports) {
    Located best =
        exports.stream().reduce((a, b) -> PREFERRED.compare(a, b) > 0 ? a : b).orElseThrow();
    List<Located> differing =
        exports.stream().filter(one -> !sameCount(one.recording(), best.recording())).toList();
    for (Located other : differing) {
      if (PREFERRED.compare(other, best) == 0
          && Objects.equals(other.recording().file(), best.recording().file())) {
        throw new Refused(
            "%s and %s are recordings of the same start with different fish. If they are two stations', say what is in the path of this one's (--match TEXT); if one replaces the other, import it afterwards."
                .formatted(other.path(), best.path()));
      }
    }
    exports.stream()
        .filter(other -> !other.equals(best))
        .forEach(
            other ->
                summary.oddity(
                    differing.contains(other)
                        ? "Exports set aside for another of the same recording"
                        : "True copies of a recording, with the very same fish, merged into one",
                    other.path() + ", for " + best.path()));
    store(best);
  }

  private void store(Located export) {
    SonarRecording incoming = export.recording();
    Stored<SonarRecording> standing =
        edit.find(SonarRecording.KIND, site.id(), incoming.key()).orElse(null);
    boolean same =
        standing != null
            && sameCount(standing.value(), incoming)
            && (!standing.imported()
                || incoming.reviewer() == null
                || standing.value().reviewer() != null);
    taken.add(incoming);
    if (!same && !replace && Typed.byHand(edit, SonarRecording.KIND, site, incoming.key())) {
      Typed.kept(summary, "Recordings", export.path(), true);
      return;
    }
    boolean kept = !same && !replace && standing != null && isOutdated(incoming, standing.value());
    if (kept) {
      summary.oddity(
          "Recordings kept, because a reviewed or later export has replaced this one. To take the file's, choose to replace them (--replace)",
          export.path());
    } else {
      tell(export, !same);
      if (standing != null && !sameFish(standing.value(), incoming)) {
        overwritten.put(incoming, standing.value());
      }
    }
    summary.count(
        "Recordings",
        same || kept ? Change.UNCHANGED : edit.put(SonarRecording.KIND, site.id(), incoming));
  }

  private void tell(Located export, boolean fresh) {
    for (Found.Note note : export.found().notes()) {
      summary.oddity(note.what(), note.place(export.path()));
      if (note.serious() && fresh) {
        serious.merge(note.what(), 1, Integer::sum);
      }
    }
  }

  private boolean isOutdated(SonarRecording incoming, SonarRecording standing) {
    List<Revision> history =
        edit.history(new Address(site.id(), SonarRecording.KIND.name(), incoming.key()))
            .newestFirst();
    boolean seenBefore =
        history.stream()
            .map(Revision::body)
            .filter(Objects::nonNull)
            .map(SonarRecording.KIND::decode)
            .anyMatch(
                old ->
                    sameCount(old, incoming)
                        && Objects.equals(old.reviewer(), incoming.reviewer()));
    return seenBefore || (incoming.reviewer() == null && standing.reviewer() != null);
  }

  static boolean sameCount(SonarRecording a, SonarRecording b) {
    return Objects.equals(a.start(), b.start())
        && Objects.equals(a.seconds(), b.seconds())
        && sameFish(a, b);
  }

  static boolean sameFish(SonarRecording a, SonarRecording b) {
    return a.fish() == b.fish() && tally(a).equals(tally(b));
  }

  private static Map<Mark, Long> tally(SonarRecording recording) {
    return recording.marks().stream()
        .collect(Collectors.groupingBy(mark -> mark, Collectors.counting()));
  }

  /** Says what the files hold in all. The recordings were taken in order of date. */
  void finish() {
    String station = taken.get(0).station();
    LocalDate first = taken.get(0).date();
    LocalDate last = taken.get(taken.size() - 1).date();
    summary.fact(
        "The files hold %s fish in %s, %s: %s up and %s down at %s."
            .formatted(
                Words.fish(taken.stream().mapToInt(SonarRecording::fish).sum()),
                Words.count(taken.size(), "recording"),
                first.equals(last) ? "on " + first : "from " + first + " to " + last,
                Words.fish(swam(taken, Mark.Way.UP)),
                Words.fish(swam(taken, Mark.Way.DOWN)),
                station));
    int unmeasured =
        taken.stream()
            .flatMap(one -> one.marks().stream())
            .filter(mark -> mark.lengthMm() == 0)
            .mapToInt(Mark::count)
            .sum();
    if (unmeasured > 0) {
      summary.fact(
          (site.species().size() == 1
                  ? "Unmeasured fish, counted as " + site.species().get(0)
                  : "Unmeasured fish, kept but not counted")
              + ": "
              + Words.fish(unmeasured)
              + ".");
    }

    taken.forEach(
        one ->
            summary.fish(
                "Station " + station,
                one.date(),
                swam(List.of(one), Mark.Way.UP) - swam(List.of(one), Mark.Way.DOWN)));
    serious.forEach((what, times) -> summary.doubt(what + ": " + Words.fish(times) + "."));
    if (!overwritten.isEmpty()) {
      summary.replaces(
          "This overwrites %s of station %s, whose fish go from %s to %s.%s"
              .formatted(
                  Words.count(overwritten.size(), "stored recording"),
                  station,
                  Words.fish(overwritten.values().stream().mapToInt(SonarRecording::fish).sum()),
                  Words.fish(overwritten.keySet().stream().mapToInt(SonarRecording::fish).sum()),
                  overwritten.size() < MORE_THAN_CORRECTIONS
                      ? ""
                      : " Check that these are not another station's files."));
    }
  }

  private static int swam(List<SonarRecording> recordings, Mark.Way way) {
    return recordings.stream()
        .flatMap(one -> one.marks().stream())
        .filter(mark -> mark.direction() == way)
        .mapToInt(Mark::count)
        .sum();
  }
}
