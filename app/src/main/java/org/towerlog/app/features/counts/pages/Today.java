package org.towerlog.app.features.counts.pages;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.counts.TodayPanel;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** Today's and the season's figures, as the technician sees them. Today is the count day. */
final class Today {
  private Today() {}

  static TodayPanel panel(Request request) {
    Workspace workspace = request.workspace();
    Site site = request.site();
    LocalDateTime now = workspace.now(site);
    LocalDate today = site.dayOf(now);
    TowerLog log = TowerLog.between(workspace.store(), site, today, today);
    List<Figure> figures = new ArrayList<>();
    for (String species : site.species()) {
      Escapement season =
          Seasons.best(workspace, new SeasonKey(site, site.seasonOf(today), species));
      figures.add(SeasonFigures.today(season, today, Words.name(species) + " today"));
      figures.add(SeasonFigures.total(season, "Before today"));
    }
    List<TodayPanel.Hour> hours =
        site.hoursOf(today).stream()
            .filter(hour -> site.protocol().counts(hour.getHour()) || recorded(log, hour))
            .map(hour -> new TodayPanel.Hour(hour, state(log, now, hour)))
            .toList();
    return new TodayPanel(
        nudge(log, now),
        figures,
        hours,
        Handover.notes(workspace, site),
        Handover.water(workspace, site),
        request.banners());
  }

  private static boolean recorded(TowerLog log, LocalDateTime hour) {
    return log.recorded(hour.toLocalDate(), hour.getHour());
  }

  private static boolean usable(TowerLog log, LocalDateTime hour) {
    return log.usable(hour.toLocalDate(), hour.getHour());
  }

  private static String state(TowerLog log, LocalDateTime now, LocalDateTime hour) {
    if (recorded(log, hour)) {
      return usable(log, hour) ? "counted" : "unusable";
    }
    return hour.isAfter(now) ? "coming" : "missing";
  }

  /** Speaks up when this shift is one count short and the hours to make it in are running out. */
  private static @Nullable Notice nudge(TowerLog log, LocalDateTime now) {
    Site site = log.site();
    Protocol protocol = site.protocol();
    List<LocalDateTime> shift =
        protocol.hoursOfShift(protocol.shiftOf(now.getHour())).stream()
            .map(hour -> site.timeOf(site.dayOf(now), hour))
            .toList();
    long usable = shift.stream().filter(hour -> usable(log, hour)).count();
    List<Integer> left =
        shift.stream()
            .filter(hour -> hour.plusHours(1).isAfter(now) && !recorded(log, hour))
            .map(LocalDateTime::getHour)
            .toList();
    boolean lostAny = usable + left.size() < shift.size();
    if (usable != log.design().periodsNeeded(shift.size()) - 1 || !lostAny || left.isEmpty()) {
      return null;
    }
    return new Notice(
        Tone.WARN,
        "This shift is one usable count short. Without one more, its %s counts cannot be used. Still open: %s."
            .formatted(usable, Words.hours(left)));
  }
}
