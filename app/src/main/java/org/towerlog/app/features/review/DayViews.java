package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.review.DayCounts;

/** The parts that a day's page and its printed report share. */
final class DayViews {
  private DayViews() {}

  static Figure figure(Escapement season, LocalDate date, LocalDate today) {
    String name = Words.name(season.key().species());
    return date.equals(today)
        ? SeasonFigures.today(season, date, name)
        : SeasonFigures.day(season, date, name);
  }

  static DayCounts counts(Workspace workspace, TowerLog log, LocalDate date) {
    Site site = log.site();
    LocalDateTime now = workspace.now(site);
    List<List<DayCounts.Row>> shifts = new ArrayList<>();
    Protocol protocol = site.protocol();
    for (LocalDateTime time : site.hoursOf(date)) {
      if (protocol.placeOf(time.getHour()) % protocol.hoursPerShift() == 0) {
        shifts.add(new ArrayList<>());
      }
      shifts.get(shifts.size() - 1).addAll(rows(workspace, log, time, now));
    }
    shifts.removeIf(List::isEmpty);
    return new DayCounts(site.species(), protocol.asksClarity(), shifts);
  }

  /** A row for each count that is expected, and for any other that was made. */
  private static List<DayCounts.Row> rows(
      Workspace workspace, TowerLog log, LocalDateTime time, LocalDateTime now) {
    Site site = log.site();
    Protocol protocol = site.protocol();
    LocalDate date = time.toLocalDate();
    int hour = time.getHour();
    boolean expected =
        protocol.counts(hour) && (protocol.gear() != Gear.SONAR || !log.dates().isEmpty());
    Set<String> sections = new LinkedHashSet<>(expected ? protocol.countedSections() : List.of());
    log.at(date, hour).forEach(count -> sections.add(count.section()));
    List<DayCounts.Fish> none = site.species().stream().map(s -> fish(null)).toList();
    List<DayCounts.Row> rows = new ArrayList<>();
    for (String section : sections) {
      String label = ProtocolWords.slot(protocol, date, hour, section);
      String href = Urls.count(site, date, hour, section);
      String nothing = time.isAfter(now) ? "" : "Nothing saved";
      rows.add(
          log.find(date, hour, section)
              .map(stored -> row(workspace, log, stored, label, href))
              .orElse(new DayCounts.Row(label, href, "", none, "", nothing, false)));
    }
    return rows;
  }

  private static DayCounts.Row row(
      Workspace workspace, TowerLog log, Stored<Count> stored, String label, String href) {
    Count count = stored.value();
    Protocol protocol = log.site().protocol();
    boolean used =
        log.used(count.date(), count.hour())
            && protocol.countedSections().contains(count.section());
    boolean corrected =
        workspace
            .store()
            .history(new Address(stored.site(), Count.KIND.name(), count.key()))
            .heads()
            .stream()
            .anyMatch(head -> !head.parents().isEmpty());
    String remark =
        Stream.of(
                stored.inConflict() ? "▲ In conflict" : null,
                used ? null : "Not used",
                protocol.counts(count.hour()) ? null : "Outside the counting hours",
                count.missed(),
                count.minutes() == null ? null : Words.plain(count.minutes()) + " minutes",
                corrected ? "Corrected" : null,
                count.note())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" · "));
    List<DayCounts.Fish> fish =
        log.site().species().stream().map(s -> fish(count.fish().get(s))).toList();
    return new DayCounts.Row(
        label,
        href,
        Words.plain(count.clarity()),
        fish,
        Objects.toString(count.observer(), ""),
        remark,
        used);
  }

  private static DayCounts.Fish fish(@Nullable Passage passage) {
    return passage == null
        ? new DayCounts.Fish("–", "")
        : new DayCounts.Fish(
            Words.fish(passage.net()),
            passage.down() == 0 ? "" : "↑" + passage.up() + " ↓" + passage.down());
  }

  /** Each shift's water and weather, as a sentence. */
  static List<String> conditions(Workspace workspace, Site site, LocalDate date) {
    List<String> lines = new ArrayList<>();
    for (Stored<Conditions> stored :
        workspace.store().in(Conditions.KIND, site.id(), date.toString())) {
      Conditions shift = stored.value();
      String readings =
          Stream.of(
                  shift.levelCm() == null ? null : "level " + Words.plain(shift.levelCm()) + " cm",
                  shift.waterCelsius() == null
                      ? null
                      : "water " + Words.plain(shift.waterCelsius()) + " °C",
                  shift.weather() == null ? null : "weather " + shift.weather())
              .filter(Objects::nonNull)
              .collect(Collectors.joining(", "));
      if (!readings.isEmpty()) {
        lines.add("Shift " + shift.shift() + ": " + readings + ".");
      }
    }
    return lines;
  }
}
