package org.towerlog.app.features.surveys.imports;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.Typed;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.AnnualEstimate;

/** A file of annual escapements, a row a year. */
public final class AnnualImport implements Import {
  private static final Heading ESTIMATE =
      Heading.of(
          "estimate",
          "escapement",
          "total escapement",
          "spawners",
          "minimum escapement",
          "escapement estimate",
          "estimated escapement",
          "spawning escapement",
          "abundance",
          "total passage",
          "passage");
  private static final Heading SE =
      Heading.of("se", "standard error", "std error", "escapement se", "se escapement");
  private static final Heading METHOD =
      Heading.of("method", "estimation method", "enumeration method");
  private static final Heading MINIMUM = Heading.of("minimum", "only a minimum");
  private static final Heading NOTE = Headings.NOTE.or("survey date");
  private static final Layout LAYOUT =
      Layout.of(FileDefaults.YEAR, ESTIMATE).with(SE, METHOD, MINIMUM, NOTE);

  private final Map<SeasonKey, AnnualEstimate> estimates = new LinkedHashMap<>();
  private final SurveyTable rows;

  AnnualImport(Workspace workspace, InputFile file, Hints hints, FileDefaults defaults) {
    rows = new SurveyTable(workspace, file, hints, LAYOUT, defaults);
    boolean minimums = Heading.key(rows.table().column(ESTIMATE).heading()).startsWith("minimum");
    for (Row row : rows.table().rows()) {
      Site site = rows.site(row);
      if (site != null && row.get(ESTIMATE).isMissing()) {
        rows.found().oddity("Years with no estimate, left out", row.where());
      } else if (site != null) {
        SeasonKey season = rows.season(row, site);
        if (estimates.put(season, read(row, season, minimums)) != null) {
          throw row.get(FileDefaults.YEAR)
              .refuse(
                  "this year has an estimate in an earlier row. Choose the rows to take with --only");
        }
      }
    }
  }

  /** Whether a sheet looks like annual estimates: it has years, and no dates. */
  public static boolean fits(Sheet sheet, Site site) {
    return sheet
        .find(LAYOUT)
        .filter(table -> !table.has(Headings.DATE) || table.has(Heading.of("survey date")))
        .isPresent();
  }

  private static AnnualEstimate read(Row row, SeasonKey season, boolean minimums) {
    double fish = row.get(ESTIMATE).decimal();
    Double se = row.get(SE).decimalOrNull();
    String method = row.get(METHOD).isMissing() ? "Not stated" : row.get(METHOD).text();
    String note = row.get(NOTE).text();
    boolean minimum = minimums || isYes(row.get(MINIMUM));
    try {
      return new AnnualEstimate(season.year(), season.species(), fish, se, method, minimum, note);
    } catch (Refused refused) {
      throw row.refuse(String.valueOf(refused.getMessage()));
    }
  }

  private static boolean isYes(Cell cell) {
    String text = cell.text().toLowerCase(Locale.ROOT);
    if (cell.isMissing() || Set.of("no", "n", "false", "0").contains(text)) {
      return false;
    }
    if (!Set.of("yes", "y", "true", "1", "x").contains(text)) {
      throw cell.refuse("this must be yes or no");
    }
    return true;
  }

  @Override
  public void store(Edit edit, Summary summary) {
    estimates.forEach(
        (season, estimate) ->
            Typed.put(
                edit, AnnualEstimate.KIND, season.site(), estimate, summary, "Annual estimates"));
    summary.include(rows.found());
  }
}
