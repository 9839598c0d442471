package org.towerlog.app.features.counts.pages;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.tower.Design;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.counts.TodayPanel;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** Today's and the season's figures, as the technician sees them. */
final class Today {
  private Today() {}

  static TodayPanel panel(Request request) {
    Workspace workspace = request.workspace();
    Site site = request.site();
    LocalDateTime now = workspace.now(site);
    LocalDate today = now.toLocalDate();
    TowerLog log = TowerLog.between(workspace.store(), site, today, today);
    List<Figure> figures = new ArrayList<>();
    for (String species : site.species()) {
      Escapement season =
          Seasons.best(workspace, new SeasonKey(site, site.seasonOf(today), species));
      figures.add(SeasonFigures.today(season, today, Words.name(species) + " today"));
      figures.add(SeasonFigures.total(season, Words.name(species) + " season"));
    }
    List<TodayPanel.Hour> hours =
        IntStream.range(0, 24)
            .mapToObj(hour -> new TodayPanel.Hour(hour, state(log, now, hour)))
            .toList();
    return new TodayPanel(
        nudge(log, now), figures, hours, workspace.collect(feature -> feature.banners(request)));
  }

  private static String state(TowerLog log, LocalDateTime now, int hour) {
    if (log.recorded(now.toLocalDate(), hour)) {
      return log.usable(now.toLocalDate(), hour) ? "counted" : "unusable";
    }
    return hour > now.getHour() ? "coming" : "missing";
  }

  /** Speaks up when this shift is one count short and the hours to make it in are running out. */
  private static @Nullable Notice nudge(TowerLog log, LocalDateTime now) {
    int each = log.design().hoursPerShift();
    int first = now.getHour() / each * each;
    LocalDate today = now.toLocalDate();
    long usable = IntStream.range(first, first + each).filter(h -> log.usable(today, h)).count();
    boolean lostAny =
        usable
            < IntStream.rangeClosed(first, now.getHour())
                .filter(h -> h < now.getHour() || log.recorded(today, h))
                .count();
    List<Integer> left =
        IntStream.range(now.getHour(), first + each)
            .filter(h -> !log.recorded(today, h))
            .boxed()
            .toList();
    if (usable != Design.PERIODS_NEEDED - 1 || !lostAny || left.isEmpty()) {
      return null;
    }
    return new Notice(
        Tone.WARN,
        "This shift is one usable count short. Without one more, its %s counts cannot be used. Still open: %s."
            .formatted(usable, Words.hours(left)));
  }
}
