package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.features.surveys.Correction;
import org.towerlog.app.features.surveys.Surveys;
import org.towerlog.app.features.surveys.pages.SeriesViews;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.season.Claim;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Total;
import org.towerlog.store.Store;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarPlan;
import org.towerlog.store.sonar.SonarStation;
import org.towerlog.ui.Words;

/** How the season's figures were reached, told from the settings and the methods that were used. */
public final class MethodsText {
  private final SiteYear report;
  private final Site site;
  private final List<Escapement> seasons;

  private MethodsText(SiteYear report) {
    this.report = report;
    this.site = report.site();
    this.seasons =
        report.seasons().stream().map(key -> Seasons.best(report.workspace(), key)).toList();
  }

  /** A paragraph for each method that was used. */
  public static List<String> of(SiteYear report) {
    MethodsText text = new MethodsText(report);
    return Stream.of(
            CountingText.of(report, text.seasons),
            text.sonar(),
            text.gaps(),
            text.total(),
            text.carcasses(),
            text.surveys(),
            text.series())
        .map(sentences -> String.join(" ", sentences))
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  private boolean used(Method method) {
    return seasons.stream()
        .anyMatch(
            season ->
                season.season().days().stream()
                    .anyMatch(day -> day.method() == method && !season.season().imported(day)));
  }

  private List<String> sonar() {
    String setAside = DirectSeasons.plan(report.workspace(), site, report.year()).sonarSetAside();
    if (setAside != null) {
      return List.of("The sonar was set aside for this season. The reason given: " + setAside);
    }
    SonarLog log = SonarLog.of(report.workspace(), site, report.year());
    if (!used(Method.SONAR) || log.recordings().isEmpty()) {
      return List.of();
    }
    SonarPlan plan = log.plan();
    List<String> text = new ArrayList<>();
    text.add(
        "Sonar days come from %s at %s. Fish of at least %s mm were counted in slots of 20 minutes, and expanded shift by shift."
            .formatted(
                Words.count(log.recordings().size(), "recording"),
                log.stations().stream()
                    .filter(s -> !s.unused())
                    .map(SonarStation::name)
                    .collect(Collectors.joining(" and ")),
                plan.shortestMm()));
    if (site.species().size() > 1) {
      text.add(
          "They were split between %s by a Bayesian mixture of length and date (eq. 30 to 38), with priors from %s."
              .formatted(
                  String.join(
                      " and ",
                      plan.species().isEmpty() ? site.species().subList(0, 2) : plan.species()),
                  plan.priors() != null
                      ? "a file chosen for this season"
                      : "the site's own records"));
      if (plan.priors() == null && !plan.excludedYears().isEmpty()) {
        text.add(
            "The species mix left out "
                + plan.excludedYears().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "))
                + ".");
      }
      if (plan.mixKnown()) {
        text.add("The mix was taken as exact.");
      }
    }
    return text;
  }

  private List<String> gaps() {
    List<String> text = new ArrayList<>();
    if (used(Method.INTERPOLATED)) {
      text.add("A gap of one or two days took the mean of as many days on each side (eq. 14).");
    }
    for (Escapement season : seasons) {
      Double meanCv = season.season().sources().tower().meanCv();
      String name = Words.name(season.key().species());
      if (used(Method.INTERPOLATED) && season.verdict().fish() != null) {
        text.add(name + ": " + SeasonFigures.interpolationError(season));
      } else if (used(Method.TOWER_ONE_SHIFT) && meanCv != null) {
        text.add("The mean CV was " + Words.number(meanCv, 3) + " for " + name + ".");
      }
    }
    if (used(Method.MODEL)) {
      text.add(
          "Longer gaps were filled by the %s model%s."
              .formatted(
                  Modelling.of(report.workspace(), site).model().code(),
                  site.sister() == null ? "" : ", with " + site.sister() + " as the sister river"));
    }
    return text;
  }

  private List<String> total() {
    if (seasons.stream().allMatch(season -> season.total().estimate() == null)) {
      return List.of();
    }
    SeasonPlan plan = DirectSeasons.plan(report.workspace(), site, report.year());
    return List.of(
        "The season runs from %s to %s."
            .formatted(
                plan.from() == null
                    ? "the first day with a direct estimate"
                    : Words.day(plan.from()) + ", as set,",
                plan.to() == null
                    ? "the last day with a direct estimate"
                    : Words.day(plan.to()) + ", as set"),
        seasons.stream().allMatch(season -> season.season().sources().imported().isEmpty())
            ? "Unless a lead chose its source, each day takes the first of: its own counts, sonar, one shift's counts, interpolation, model."
            : "Daily totals that were imported or typed stand for the days that have no counts or sonar of their own.",
        "The total's variance includes the covariances among its days.",
        "A total is reportable when every day has an estimate, at least %s days and half of them were counted, at most %s of it is modelled, and neither its first nor its last three days hold over %s of it, unless it was accepted at the season's closing."
            .formatted(
                Claim.FEWEST_DIRECT_DAYS,
                Words.percent(Total.MOST_MODELLED),
                Words.percent(Claim.MOST_AT_AN_END)));
  }

  private List<String> carcasses() {
    Store store = report.workspace().store();
    List<String> text = new ArrayList<>();
    for (SeasonKey season : report.seasons()) {
      if (!report.samples(season).isEmpty()) {
        text.add(
            Words.name(season.species())
                + ": "
                + Correction.of(store, site, season.species()).sentence());
      }
    }
    if (!text.isEmpty()) {
      text.add(
          0,
          "Sex was estimated from all sexed carcasses, and age within each sex from the aged ones, with Goodman's variance for products (Matter and Tyers 2020, eq. 16 to 29). Ages are in European notation: 1.3 is a 5-year-old.");
    }
    return text;
  }

  private List<String> series() {
    boolean any = report.seasons().stream().anyMatch(season -> !report.series(season).isEmpty());
    return any ? List.of(SeriesViews.ORDER) : List.of();
  }

  private List<String> surveys() {
    boolean any =
        report.seasons().stream()
            .anyMatch(s -> !Surveys.boat(report.workspace().store(), s).isEmpty());
    return any
        ? List.of(
            "A boat survey is the sum of live and dead fish over its river miles. It is a minimum, and the highest of a season stands for it.")
        : List.of();
  }
}
