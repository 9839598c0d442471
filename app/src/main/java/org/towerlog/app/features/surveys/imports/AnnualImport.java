package org.towerlog.app.features.surveys.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.AnnualEstimate;

/** A file of annual escapements, a row a year. */
final class AnnualImport implements Import {
  private static final Heading ESTIMATE =
      Heading.of("estimate", "escapement", "total escapement", "spawners", "minimum escapement");
  private static final Heading SE = Heading.of("se", "standard error");
  private static final Heading METHOD = Heading.of("method");
  private static final Heading MINIMUM = Heading.of("minimum", "only a minimum");
  private static final Heading NOTE = Heading.of("note", "notes", "comment", "survey date");

  private final Map<SeasonKey, AnnualEstimate> estimates = new LinkedHashMap<>();
  private final List<String> empty = new ArrayList<>();
  private final Rivers rivers;

  AnnualImport(Workspace workspace, InputFile file, Hints hints, FileDefaults defaults) {
    Table table = file.table(hints, FileDefaults.YEAR, ESTIMATE);
    boolean minimums = Heading.key(table.column(ESTIMATE).heading()).startsWith("minimum");
    rivers = defaults.rivers(workspace, table);
    for (Row row : table.rows()) {
      Site site = rivers.of(row);
      if (site != null && row.get(ESTIMATE).isMissing()) {
        empty.add(row.where());
      } else if (site != null) {
        SeasonKey season = new SeasonKey(site, defaults.year(row), defaults.species(row, site));
        if (estimates.put(season, read(row, season, minimums)) != null) {
          throw row.get(FileDefaults.YEAR).refuse("this year has an estimate in an earlier row");
        }
      }
    }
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
            UnlessTyped.put(
                edit, AnnualEstimate.KIND, season.site(), estimate, summary, "Annual estimates"));
    empty.forEach(place -> summary.oddity("Years with no estimate, left out", place));
    rivers.tell(summary);
  }
}
