package org.towerlog.app.features.sites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.site.CountingHours;
import org.towerlog.store.site.Fill;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Timeline;
import picocli.CommandLine.Option;

/** How a site counts, and its goals, as {@code site add} and {@code site set} take them. */
final class ProtocolOptions {
  @Option(
      names = "--goal",
      paramLabel = "S=LOW-HIGH",
      description = "An escapement goal, such as chinook=3300-6500 or chum=none. May be repeated.")
  private Map<String, String> goals = new LinkedHashMap<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "A protocol to start from: standard, two-banks, no-nights, gulkana, sonar, weir or video.")
  private @Nullable Preset preset;

  @Option(
      names = "--gear",
      paramLabel = "GEAR",
      description = "What the site counts with: tower (a new site's), sonar, weir or video.")
  private @Nullable Gear gear;

  @Option(
      names = "--period",
      paramLabel = "MINUTES",
      description = "The length of each hour's count (a new site's is 20, a new weir's 60).")
  private @Nullable Integer period;

  @Option(
      names = "--shifts",
      paramLabel = "N",
      description = "The shifts in a day (a new site's: 3).")
  private @Nullable Integer shifts;

  @Option(
      names = "--sections",
      split = ",",
      paramLabel = "NAME",
      description = "Parts of the river that are counted apart, such as left,right; or none.")
  private @Nullable List<String> sections;

  @Option(
      names = "--usable-clarity",
      paramLabel = "1-5",
      description = "The worst clarity under which a count is used (a new site's: 3).")
  private @Nullable Integer usableClarity;

  @Option(
      names = "--hours",
      paramLabel = "FROM-TO",
      description = "The counting hours, such as 4-24. Others are not asked for, and not missed.")
  private @Nullable String hours;

  @Option(
      names = "--day-start",
      paramLabel = "HOUR",
      description = "When a count day starts, such as 16. It is named for the date of its end.")
  private @Nullable Integer dayStart;

  @Option(
      names = "--fill",
      paramLabel = "FILL",
      description = "What stands in for missed hours: shift-mean (a new site's) or time-of-day.")
  private @Nullable Fill fill;

  @Option(
      names = "--uncounted-share",
      paramLabel = "SHARE",
      description = "The share of a day's fish in the hours that are never counted, such as 0.04.")
  private @Nullable Double uncountedShare;

  /** The preset, or else the protocol given, with each part that an option names. */
  Protocol applyTo(Protocol before) {
    return parts().applyTo(preset == null ? before : preset.protocol());
  }

  /** The protocol of a new site. A weir sees every fish, unless it is told otherwise. */
  Protocol ofNewSite() {
    return applyTo((gear == Gear.WEIR ? Preset.WEIR : Preset.STANDARD).protocol());
  }

  List<SeasonGoal> goals(int fromYear) {
    return goals.entrySet().stream()
        .map(
            goal ->
                new SeasonGoal(
                    fromYear,
                    SiteText.lower(goal.getKey()),
                    SiteText.none(goal.getValue()) ? null : SiteText.goal(goal.getValue())))
        .toList();
  }

  boolean given() {
    return preset != null || !goals.isEmpty() || !parts().setsNothing();
  }

  private SeasonProtocol parts() {
    return new SeasonProtocol(
        Timeline.START,
        period,
        shifts,
        sections == null ? null : SiteText.names(sections),
        usableClarity,
        hours == null ? null : CountingHours.parse(hours),
        dayStart,
        fill,
        uncountedShare,
        gear);
  }
}
