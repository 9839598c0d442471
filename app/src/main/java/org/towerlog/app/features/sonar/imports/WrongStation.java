package org.towerlog.app.features.sonar.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.towerlog.app.platform.changes.Trail;
import org.towerlog.app.platform.changes.Undo;
import org.towerlog.app.platform.changes.Undone;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.store.Address;
import org.towerlog.store.ChangeName;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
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
          "Station %s is new this season%s. If the name is a mistake, undo this import."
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
   * Takes these files' recordings out of the imports that stored them. An empty recording may be
   * the station's own, so it goes only if it was stored together with some of the files' fish.
   */
  void undo(List<Located> exports) {
    Map<String, Set<Address>> byChange = new TreeMap<>();
    Set<String> withFish = new HashSet<>();
    for (Located export : exports) {
      SonarRecording one = export.recording();
      Address record = new Address(site.id(), SonarRecording.KIND.name(), one.key());
      ChangeName source =
          edit.find(SonarRecording.KIND, site.id(), one.key())
              .filter(stored -> stored.imported() && RecordingMerge.sameCount(one, stored.value()))
              .map(stored -> new Trail(edit.history(record)).source())
              .filter(name -> name.moves() == null)
              .orElse(null);
      if (source != null) {
        byChange.computeIfAbsent(source.id(), id -> new HashSet<>()).add(record);
        if (one.fish() > 0) {
          withFish.add(source.id());
        }
      }
    }
    if (exports.stream().anyMatch(one -> one.recording().fish() > 0)) {
      byChange.keySet().retainAll(withFish);
    }
    if (byChange.isEmpty()) {
      throw new Refused(
          "Station " + station + " holds nothing from these files, so there is nothing to undo.");
    }
    List<Undone> undone =
        byChange.entrySet().stream()
            .map(one -> new Undo(edit, site.id(), one.getKey()).run(one.getValue()::contains))
            .toList();
    summary.fact(
        "Recordings of station %s: %s removed, %s put back as they were."
            .formatted(
                station,
                Words.fish(undone.stream().mapToInt(one -> one.removed().size()).sum()),
                Words.fish(undone.stream().mapToInt(one -> one.restored().size()).sum())));
  }
}
