package org.towerlog.app.features.sonar.imports;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.store.Address;
import org.towerlog.store.Edit;
import org.towerlog.store.Lineage;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.ui.Words;

/**
 * Catches files that are imported under a station that is not theirs, and takes such an import
 * back. Only recordings with fish are evidence: names and empty recordings repeat across stations.
 */
record WrongStation(Edit edit, Site site, String station, Summary summary) {
  /** So many identical recordings are no coincidence, however many others there are. */
  private static final int BEYOND_CHANCE = 3;

  /** Refuses another station's recordings, and says when the station is a new one. */
  void check(List<Located> exports) {
    List<SonarRecording> incoming = exports.stream().map(Located::recording).toList();
    List<SonarRecording> withFish = incoming.stream().filter(one -> one.fish() > 0).toList();
    Map<String, Map<String, SonarRecording>> standing = standing(incoming);
    standing.forEach(
        (other, theirs) -> {
          List<SonarRecording> twins =
              withFish.stream().filter(one -> isAmong(one, theirs)).toList();
          if (!other.equals(station) && !twins.isEmpty()) {
            refuseOrWarn(other, twins, withFish.size());
          }
        });
    if (!site.stations().contains(station) && !standing.containsKey(station)) {
      summary.fact(
          "Station %s is new this season%s. If the name is a mistake, repeat this import with --undo."
              .formatted(
                  station,
                  standing.isEmpty()
                      ? ""
                      : ", and its fish are added to those of "
                          + String.join(" and ", standing.keySet())));
    }
  }

  private void refuseOrWarn(String other, List<SonarRecording> twins, int withFish) {
    if (twins.size() >= BEYOND_CHANCE || 2 * twins.size() > withFish) {
      throw new Refused(
          "These seem to be station %s's files, not %s's: it already has the very same fish in %s, such as that of %s. Nothing was stored. If the earlier import was the wrong one, take it back first: 'import sonar' with the same files and --station %s --undo."
              .formatted(
                  other,
                  station,
                  Words.count(twins.size(), "recording"),
                  when(twins.get(0)),
                  other));
    }
    twins.forEach(
        one -> summary.oddity("Recordings with the very same fish as " + other + "'s", when(one)));
  }

  /** The recordings of the same seasons, by station and then by start. */
  private Map<String, Map<String, SonarRecording>> standing(List<SonarRecording> incoming) {
    Map<String, Map<String, SonarRecording>> standing = new TreeMap<>();
    incoming.stream()
        .map(one -> site.seasonOf(one.date()))
        .distinct()
        .flatMap(
            year ->
                edit
                    .between(
                        SonarRecording.KIND, site.id(), site.firstDay(year), site.lastDay(year))
                    .stream())
        .map(Stored::value)
        .forEach(
            one ->
                standing.computeIfAbsent(one.station(), s -> new HashMap<>()).put(when(one), one));
    return standing;
  }

  private static boolean isAmong(SonarRecording one, Map<String, SonarRecording> theirs) {
    SonarRecording twin = theirs.get(when(one));
    return twin != null && RecordingMerge.sameCount(one, twin);
  }

  private static String when(SonarRecording one) {
    return one.date() + " " + (one.label() == null ? one.start() : "number " + one.label());
  }

  /**
   * Puts back what stood before these files were imported. An empty recording may be the station's
   * own, so it goes only if it was stored together with some of the files' fish.
   */
  void undo(List<Located> exports) {
    Map<String, Lineage> theirs = new TreeMap<>();
    Set<Instant> imports = new HashSet<>();
    boolean anyFish = exports.stream().anyMatch(one -> one.recording().fish() > 0);
    for (Located export : exports) {
      SonarRecording one = export.recording();
      Lineage history = edit.history(new Address(site.id(), SonarRecording.KIND.name(), one.key()));
      Revision current = history.current();
      if (current != null
          && current.body() != null
          && current.author().imported()
          && RecordingMerge.sameCount(one, SonarRecording.KIND.decode(current.body()))) {
        theirs.put(one.key(), history);
        if (one.fish() > 0 || !anyFish) {
          imports.add(current.madeAt());
        }
      }
    }
    theirs
        .values()
        .removeIf(one -> !imports.contains(Objects.requireNonNull(one.current()).madeAt()));
    if (theirs.isEmpty()) {
      throw new Refused(
          "Station " + station + " holds nothing from these files, so there is nothing to undo.");
    }
    int restored = 0;
    for (Map.Entry<String, Lineage> one : theirs.entrySet()) {
      List<Revision> revisions = one.getValue().newestFirst();
      String before = revisions.size() < 2 ? null : revisions.get(1).body();
      if (before == null) {
        edit.find(SonarRecording.KIND, site.id(), one.getKey())
            .ifPresent(stored -> edit.delete(SonarRecording.KIND, stored));
      } else {
        edit.put(SonarRecording.KIND, site.id(), SonarRecording.KIND.decode(before));
        restored++;
      }
    }
    summary.fact(
        "Recordings of station %s: %s removed, %s put back as they were."
            .formatted(station, Words.fish(theirs.size() - restored), Words.fish(restored)));
  }
}
