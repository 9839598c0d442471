package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.OpenConflicts;
import org.towerlog.app.escapement.history.SisterRiver;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.timing.outlook.Chances;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Figure;

/** The morning update for the fishery manager, as plain text that can be pasted into any mail. */
public final class Update {
  private Update() {}

  /** The site's day, and its sister's where there is one. This may fit models. */
  public static String of(Workspace workspace, Site site, LocalDate date) {
    List<String> blocks = new ArrayList<>(river(Morning.on(workspace, site, date)));
    String sister = site.sister();
    if (sister != null) {
      blocks.addAll(
          workspace
              .findSite(sister)
              .map(held -> river(Morning.on(workspace, held, date)))
              .orElseGet(() -> List.of(asSent(Morning.on(workspace, site, date), sister))));
    }
    return String.join("\n\n", blocks) + "\n";
  }

  /** One river's day alone, for a mail that has every river's. This may fit models. */
  public static String withoutSister(Workspace workspace, Site site, LocalDate date) {
    return String.join("\n\n", river(Morning.on(workspace, site, date)));
  }

  private static List<String> river(Morning morning) {
    List<RunStatus> runs = morning.runs();
    List<String> head = new ArrayList<>();
    head.add(morning.site().name() + ", " + Words.fullDate(morning.date()));
    head.add(
        morning
            .signOffs()
            .signer(morning.date())
            .map(lead -> "Preliminary. Signed off by " + lead + ".")
            .orElse("Preliminary. Not signed off."));
    head.add(runs.stream().map(RunStatus::headline).collect(Collectors.joining(" ")));
    String hours = morning.hoursCounted();
    head.add(((hours.isEmpty() ? "" : hours + ". ") + morning.water()).strip());
    OpenConflicts.of(morning.workspace().store(), runs.get(0).key()).warning().ifPresent(head::add);
    head.removeIf(String::isEmpty);
    return Stream.concat(Stream.of(String.join("\n", head)), runs.stream().map(Update::species))
        .toList();
  }

  private static String species(RunStatus run) {
    Escapement season = run.season();
    Figure day = SeasonFigures.day(season, run.date(), "");
    Figure total = SeasonFigures.total(season);
    Figure goal = SeasonFigures.goal(season);
    List<String> lines = new ArrayList<>();
    lines.add(Words.name(run.key().species()));
    lines.add("Day: " + day.value() + " (" + day.detail() + ")");
    lines.add("Season: " + season.verdict().amount() + " (" + total.detail() + ")");
    if (goal != null) {
      lines.add(goal.label() + ": " + goal.value().toLowerCase(Locale.ROOT));
    }
    comparison(run).ifPresent(lines::add);
    if (season.running()) {
      lines.add("Likely final: " + run.likelyFinal() + outlook(run));
    }
    SeasonFigures.cautions(season).forEach(caution -> lines.add(caution.text()));
    return String.join("\n  ", lines);
  }

  private static Optional<String> comparison(RunStatus run) {
    YearComparison years = run.years();
    YearComparison.Mean mean = years.meanToDate(RunStatus.YEARS_IN_THE_MEAN);
    YearComparison.Mean passed = years.usuallyPassed();
    StringJoiner parts = new StringJoiner("; ");
    if (mean != null) {
      parts.add(
          "mean to this date "
              + Words.fish(mean.value())
              + ", from "
              + mean.years()
              + " of the last 10 years");
    }
    if (years.rankWords() != null) {
      parts.add("rank " + years.rankWords());
    }
    if (passed != null) {
      parts.add(Words.percent(passed.value()) + " of the run has usually passed");
    }
    if (!run.timing().isEmpty()) {
      parts.add(run.timing());
    }
    return parts.length() == 0 ? Optional.empty() : Optional.of("Other years: " + parts);
  }

  private static String outlook(RunStatus run) {
    SeasonOutlook outlook = run.usefulOutlook();
    if (outlook == null) {
      return "";
    }
    Chances chances = outlook.chances();
    String unusual = outlook.outsideHistory();
    return " ("
        + run.likelyRange()
        + ")"
        + (chances == null
            ? ""
            : "; chance of reaching the goal " + Words.chance(1 - chances.below()))
        + (unusual == null ? "" : ". " + unusual);
  }

  /** A laptop has only the sister's counted days, as the office last sent them. */
  private static String asSent(Morning morning, String sister) {
    Site site = morning.site();
    StringJoiner lines =
        new StringJoiner("\n  ").add(Words.name(sister) + ", as the office last sent it");
    for (String species : site.species()) {
      NavigableMap<LocalDate, Double> days =
          SisterRiver.days(morning.workspace(), site, species)
              .fish()
              .subMap(site.firstDay(morning.year()), true, morning.date(), true);
      lines.add(
          Words.name(species)
              + (days.isEmpty()
                  ? ": no day of this season has come."
                  : ": %s on %s; at least %s this season, on %s."
                      .formatted(
                          Words.fish(days.lastEntry().getValue()),
                          Words.day(days.lastKey()),
                          Words.fish(days.values().stream().mapToDouble(Double::doubleValue).sum()),
                          Words.count(days.size(), "counted day"))));
    }
    return lines.toString();
  }
}
