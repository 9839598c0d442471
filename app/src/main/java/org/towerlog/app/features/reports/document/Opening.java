package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.season.SeasonCharts;
import org.towerlog.app.features.surveys.AnnualEscapement;
import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.features.surveys.pages.SeriesViews;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.reports.Headline;

/** What the report opens with: each species' verdict and chart, and what must be read with them. */
final class Opening {
  private Opening() {}

  static List<View> of(SiteYear report) {
    List<View> parts = new ArrayList<>();
    Set<String> said = new HashSet<>();
    for (SeasonKey key : report.seasons()) {
      Escapement season = Seasons.best(report.workspace(), key);
      Optional<AnnualEscapement> other =
          LongSeries.escapement(report.workspace(), key)
              .filter(
                  run ->
                      run.source() == AnnualEscapement.Source.ENTERED
                          || run.source() == AnnualEscapement.Source.BOAT);
      boolean counted = season.verdict().fish() != null;
      parts.add(
          new Headline(other.map(run -> sentence(key, run)).orElse(season.verdict().sentence())));
      if (counted) {
        parts.add(SeasonCharts.cumulative(season));
        if (other.isPresent()) {
          parts.add(
              new Paragraph(
                  "That figure is not from the daily estimates, which come to "
                      + season.verdict().amount()
                      + "."));
        } else {
          if (season.verdict().flawed()) {
            parts.add(new Notice(Tone.WARN, "Not reportable. " + season.verdict().flaws()));
          }
          season.cautions().stream()
              .filter(said::add)
              .forEach(caution -> parts.add(new Paragraph(QualityNotes.withoutAdvice(caution))));
          parts.addAll(comparison(report, season));
        }
      }
    }
    return parts;
  }

  private static List<View> comparison(SiteYear report, Escapement season) {
    YearComparison years = YearComparison.of(report.workspace(), season, null);
    YearComparison.Mean mean =
        season.verdict().whole() ? years.meanTotal(10) : years.meanToDate(10);
    return mean == null
        ? List.of()
        : List.of(
            new Paragraph(
                "In the ten years before, %s %s, going by the %s counted without a gap."
                    .formatted(
                        season.verdict().whole()
                            ? "the mean escapement was"
                            : "the mean to " + Words.day(years.date()) + " was",
                        Words.fish(mean.value()),
                        Words.count(mean.years(), "year"))));
  }

  private static String sentence(SeasonKey key, AnnualEscapement run) {
    return "%s: %s (%s%s)%s."
        .formatted(
            Words.name(key.species()),
            SeriesViews.fish(run),
            run.method(),
            run.se() == null ? "" : ", SE " + Words.fish(run.se()),
            Verdict.against(key.goal(), run.status(), false));
  }
}
