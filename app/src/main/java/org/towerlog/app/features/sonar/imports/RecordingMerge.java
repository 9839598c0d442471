package org.towerlog.app.features.sonar.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Summary;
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
  private static final String UNLESS_TOLD = ". To take the file's, choose to overwrite (--replace)";

  /** An export that names its editor has been reviewed. Among equals, the later file wins. */
  private static final Comparator<Located> PREFERRED =
      Comparator.comparing(one -> one.recording().reviewer() != null);

  private final Edit edit;
  private final Site site;
  private final Summary summary;
  private final boolean replace;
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
    differing.forEach(
        other ->
            summary.oddity(
                "Exports set aside for another of the same recording",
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
    String kept = same || replace ? null : whyKept(incoming, standing);
    if (kept != null) {
      summary.oddity(kept + UNLESS_TOLD, export.path());
    } else {
      export
          .found()
          .notes()
          .forEach(note -> summary.oddity(note.what(), export.path() + note.detail()));
    }
    summary.count(
        "Recordings",
        same || kept != null
            ? Change.UNCHANGED
            : edit.put(SonarRecording.KIND, site.id(), incoming));
    taken.add(incoming);
  }

  private @Nullable String whyKept(
      SonarRecording incoming, @Nullable Stored<SonarRecording> standing) {
    if (standing != null && !standing.imported()) {
      return "Recordings kept, because someone typed or corrected them";
    }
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
    if (standing == null) {
      // What an undone import removed, nobody has judged to be wrong.
      return seenBefore && !history.get(0).author().imported()
          ? "Recordings that someone deleted, which stay deleted"
          : null;
    }
    boolean lessReviewed = incoming.reviewer() == null && standing.value().reviewer() != null;
    return seenBefore || lessReviewed
        ? "Recordings kept, because a reviewed or later export has replaced this one"
        : null;
  }

  static boolean sameCount(SonarRecording a, SonarRecording b) {
    return Objects.equals(a.start(), b.start())
        && Objects.equals(a.seconds(), b.seconds())
        && tally(a).equals(tally(b));
  }

  private static Map<Mark, Long> tally(SonarRecording recording) {
    return recording.marks().stream()
        .collect(Collectors.groupingBy(mark -> mark, Collectors.counting()));
  }

  /** Says what the files hold in all. The recordings were taken in order of date. */
  void finish() {
    LocalDate first = taken.get(0).date();
    LocalDate last = taken.get(taken.size() - 1).date();
    summary.fact(
        "The files hold %s fish in %s, %s."
            .formatted(
                Words.fish(taken.stream().mapToInt(SonarRecording::fish).sum()),
                Words.count(taken.size(), "recording"),
                first.equals(last) ? "on " + first : "from " + first + " to " + last));
    int unmeasured =
        taken.stream()
            .flatMap(one -> one.marks().stream())
            .filter(mark -> mark.lengthMm() == 0)
            .mapToInt(Mark::count)
            .sum();
    if (unmeasured > 0) {
      summary.fact("Unmeasured fish, kept but not counted: " + Words.fish(unmeasured) + ".");
    }
  }
}
