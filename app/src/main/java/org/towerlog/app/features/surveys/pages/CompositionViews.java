package org.towerlog.app.features.surveys.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.CompositionReport;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.composition.Composition;
import org.towerlog.estimates.composition.Group;
import org.towerlog.estimates.composition.Lengths;
import org.towerlog.estimates.composition.Sex;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Paragraph;

/** A season's sex, age and length, as the page and the season's report show them. */
public final class CompositionViews {
  /** Stands in a table for a figure that cannot be worked out. */
  public static final String NONE = "–";

  private record Line(String label, Group group) {}

  private CompositionViews() {}

  public static List<View> of(SeasonSample sample) {
    Composition composition = sample.composition();
    List<View> views = new ArrayList<>();
    views.add(new Paragraph(String.join(" ", sample.notes())));
    List<Line> lines = lines(composition);
    views.add(lengths(lines, composition));
    List<Line> run = new ArrayList<>(lines);
    composition.byAge().forEach(group -> run.add(new Line("Both sexes, " + group.age(), group)));
    run.removeIf(line -> line.group().share() == null);
    if (!run.isEmpty()) {
      views.add(shares(run, sample));
    }
    return views;
  }

  private static List<Line> lines(Composition composition) {
    List<Line> lines = new ArrayList<>();
    for (Sex sex : Sex.values()) {
      String name = sex == Sex.MALE ? "Males" : "Females";
      composition.bySexAndAge().stream()
          .filter(group -> group.sex() == sex && group.age() != null)
          .forEach(group -> lines.add(new Line(name + ", " + group.age(), group)));
      if (composition.aged(sex).fish() > 0) {
        lines.add(new Line("Aged " + name.toLowerCase(Locale.ROOT), composition.aged(sex)));
      }
      lines.add(new Line("All " + name.toLowerCase(Locale.ROOT), composition.sex(sex)));
    }
    return lines;
  }

  private static DataTable lengths(List<Line> bySex, Composition composition) {
    List<Line> lines = new ArrayList<>(bySex);
    int aged = composition.aged().fish();
    if (aged > 0) {
      lines.add(new Line("All aged fish", composition.aged()));
    }
    lines.add(new Line("All fish", composition.all()));
    DataTable.Builder<Line> table =
        DataTable.of("The sample, with lengths from mid-eye to fork in mm", lines)
            .text("Sex and age", Line::label)
            .number("Fish", line -> Words.fish(line.group().fish()));
    if (aged > 0) {
      table.number(
          "Share of aged fish",
          line -> line.group().age() == null ? "" : number((double) line.group().fish() / aged, 3));
    }
    return table
        .number(
            "Mean length",
            l -> number(CompositionReport.value(CompositionReport.meanLength(l.group())), 0))
        .number("SE", l -> number(CompositionReport.se(CompositionReport.meanLength(l.group())), 1))
        .number("Shortest", l -> number(CompositionReport.length(l.group(), Lengths::min), 0))
        .number("Longest", l -> number(CompositionReport.length(l.group(), Lengths::max), 0))
        .build();
  }

  private static DataTable shares(List<Line> lines, SeasonSample sample) {
    boolean corrected = sample.correction().applies();
    DataTable.Builder<Line> table =
        DataTable.of("The run by sex and age, with standard errors in brackets", lines)
            .text("Sex and age", Line::label);
    if (corrected) {
      table.number("Raw share", line -> withSe(line.group().rawShare(), 3));
    }
    table.number(corrected ? "Corrected share" : "Share", line -> withSe(line.group().share(), 3));
    if (sample.escapement() != null && corrected) {
      table.number("Raw fish", line -> withSe(line.group().rawEscapement(), 0));
    }
    if (sample.escapement() != null) {
      table.number(
          corrected ? "Corrected fish" : "Fish", line -> withSe(line.group().escapement(), 0));
    }
    return table.build();
  }

  static String withSe(@Nullable Estimate estimate, int decimals) {
    return estimate == null
        ? NONE
        : number(estimate.value(), decimals) + " (" + number(estimate.se(), decimals) + ")";
  }

  public static String number(@Nullable Number value, int decimals) {
    return value == null ? NONE : Words.number(value, decimals);
  }
}
