package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.towerlog.app.escapement.sonar.PairedCounts;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Sources;
import org.towerlog.estimates.season.Total;
import org.towerlog.estimates.sonar.Agreement;
import org.towerlog.estimates.sonar.TowerAgainstSonar;
import org.towerlog.ui.Words;

/**
 * Says so when the sonar saw clearly more fish than the tower did, on days that the total takes
 * from the tower. Either may be at fault, so nothing is corrected.
 */
final class MissedFish {
  private MissedFish() {}

  static Optional<String> of(Workspace workspace, SeasonKey key, Season season) {
    SonarLog log = SonarLog.of(workspace, key.site(), key.year());
    List<LocalDate> fromTower =
        season.days().stream()
            .filter(day -> day.method() == Method.TOWER || day.method() == Method.TOWER_ONE_SHIFT)
            .filter(day -> !season.imported(day))
            .map(Day::date)
            .toList();
    if (log.recordings().isEmpty()
        || fromTower.isEmpty()
        || DirectSeasons.plan(workspace, key.site(), key.year()).sonarSetAside() != null) {
      return Optional.empty();
    }
    TowerAgainstSonar pairs = PairedCounts.of(workspace, log);
    List<Agreement> used =
        fromTower.stream().map(pairs.byDay()::get).filter(Objects::nonNull).toList();
    Agreement onThoseDays =
        new Agreement(
            used.size(),
            used.stream().mapToDouble(Agreement::tower).sum(),
            used.stream().mapToDouble(Agreement::sonar).sum());
    if (!onThoseDays.parted() || onThoseDays.sonar() < onThoseDays.tower()) {
      return Optional.empty();
    }
    Agreement all = pairs.overall();
    return Optional.of(
        "The tower may have missed fish: in %s that both saw, it counted %s salmon and the sonar %s.%s"
            .formatted(
                Words.count(all.periods(), "period"),
                Words.fish(all.tower()),
                Words.fish(all.sonar()),
                onTheSonarsWord(key, season, fromTower)));
  }

  /** The total if the sonar were preferred wherever it has a day. Empty if it has none of them. */
  private static String onTheSonarsWord(SeasonKey key, Season season, List<LocalDate> fromTower) {
    Sources sources = season.sources();
    if (fromTower.stream().noneMatch(sources.sonar().dates()::contains)) {
      return "";
    }
    Map<LocalDate, Method> chosen = new HashMap<>(sources.overrides());
    fromTower.forEach(date -> chosen.put(date, Method.SONAR));
    List<Day> days = season.days();
    Total other =
        Season.of(
                sources.withOverrides(chosen), days.get(0).date(), days.get(days.size() - 1).date())
            .modelled(season.model())
            .total();
    double fish = Objects.requireNonNull(other.estimate()).value();
    Interval own = season.total().interval90();
    return " Going by the sonar, the whole season's total would be about %s %s%s."
        .formatted(
            Words.fish(fish),
            Words.name(key.species()),
            own != null && fish > own.upper() ? ", above its 90% interval" : "");
  }
}
