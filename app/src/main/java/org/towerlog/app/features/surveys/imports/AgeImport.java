package org.towerlog.app.features.surveys.imports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.features.surveys.WrittenAge;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.Typed;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.ScaleAge;
import org.towerlog.store.surveys.Specimen;

/** A file of scale readings: card, position and age. */
public final class AgeImport implements Import {
  private static final Layout LAYOUT =
      Layout.of(CarcassRows.CARD, CarcassRows.POSITION).with(WrittenAge.ROLES).with(Headings.DATE);

  private record Reading(SeasonKey season, ScaleAge age, String place) {}

  private final Map<String, Reading> readings = new LinkedHashMap<>();
  private final SurveyTable rows;

  AgeImport(Workspace workspace, InputFile file, Hints hints, FileDefaults defaults) {
    rows = new SurveyTable(workspace, file, hints, LAYOUT, defaults);
    if (!hasAges(rows.table())) {
      throw rows.table()
          .ask()
          .columns(
              "there is no column headed \"age\", nor \"fw_age\" and \"sw_age\"",
              List.of(WrittenAge.AGE));
    }
    for (Row row : rows.table().rows()) {
      Site site = rows.site(row);
      String written = WrittenAge.written(row);
      if (site != null && written == null) {
        rows.found().oddity("Rows with no age, left out", row.where());
      } else if (site != null && written != null) {
        add(row, rows.season(row, site), written);
      }
    }
  }

  /** Whether a sheet looks like scale readings. One of carcasses with their ages does, too. */
  public static boolean fits(Sheet sheet, Site site) {
    return sheet.find(LAYOUT).filter(AgeImport::hasAges).isPresent();
  }

  private static boolean hasAges(Table table) {
    return table.has(WrittenAge.AGE) || table.has(WrittenAge.OCEAN);
  }

  private void add(Row row, SeasonKey season, String written) {
    String age = WrittenAge.parse(written);
    if (age == null) {
      throw row.refuse("the age must be written like 1.3, or as x if the scale is unreadable");
    }
    int position = row.get(CarcassRows.POSITION).whole(1, ScaleAge.POSITIONS);
    String card = row.get(CarcassRows.CARD).text();
    ScaleAge read;
    try {
      read = new ScaleAge(season.year(), season.species(), card, position, age);
    } catch (Refused refused) {
      throw row.refuse(String.valueOf(refused.getMessage()));
    }
    Reading earlier =
        readings.put(season.site().id() + "/" + read.key(), new Reading(season, read, row.where()));
    if (earlier != null && !earlier.age().equals(read)) {
      throw row.refuse("this card and position have another age in " + earlier.place());
    }
  }

  @Override
  public void store(Edit edit, Summary summary) {
    Map<SeasonKey, List<Specimen>> fish = new HashMap<>();
    for (Reading reading : readings.values()) {
      ScaleAge age = reading.age();
      Typed.put(edit, ScaleAge.KIND, reading.season().site(), age, summary, "Ages");
      if (fish.computeIfAbsent(reading.season(), season -> Carcasses.of(edit, season)).stream()
          .noneMatch(one -> one.hasScalesAt(age.card(), age.position()))) {
        summary.oddity(
            "Ages with no fish at their card and position, kept until one arrives",
            reading.place());
      }
    }
    summary.include(rows.found());
  }
}
