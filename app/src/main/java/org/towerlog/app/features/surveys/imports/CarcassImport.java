package org.towerlog.app.features.surveys.imports;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.CarcassBatch;
import org.towerlog.store.surveys.ScaleAge;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.ui.Words;

/** A file of carcasses, read and ready to be stored a year and species at a time. */
public final class CarcassImport implements Import {
  private static final int MOST_FISH = 500_000;
  private static final int LARGEST_THAT_SYNCS = 2 << 20;

  private final Map<SeasonKey, List<Specimen>> fish = new LinkedHashMap<>();
  private final Summary found;
  private final CarcassMerge.Overlap overlap;

  CarcassImport(
      Workspace workspace,
      InputFile file,
      Hints hints,
      FileDefaults defaults,
      CarcassRows.Unit unit,
      CarcassMerge.Overlap overlap) {
    SurveyTable survey = new SurveyTable(workspace, file, hints, CarcassRows.LAYOUT, defaults);
    Table table = survey.table();
    this.overlap = overlap;
    this.found = survey.found();
    CarcassRows rows = new CarcassRows(survey, unit);
    int read = 0;
    for (Row row : table.rows()) {
      Site site = survey.site(row);
      if (site != null) {
        SeasonKey season = survey.season(row, site);
        List<Specimen> more = rows.fish(row, season);
        read += more.size();
        if (read > MOST_FISH) {
          throw row.refuse("a file may hold at most " + Words.fish(MOST_FISH) + " fish");
        }
        fish.computeIfAbsent(season, s -> new ArrayList<>()).addAll(more);
      }
    }
    if (!rows.hasLengths()) {
      found.fact("There is no column headed Length, so the fish have no lengths.");
    }
    if (fish.isEmpty()) {
      throw table.refuse("there are headings but no fish");
    }
  }

  /** Whether a sheet looks like sampled fish. */
  public static boolean fits(Sheet sheet, Site site) {
    return sheet.find(CarcassRows.LAYOUT).isPresent();
  }

  @Override
  public void store(Edit edit, Summary summary) {
    int typed = 0;
    int removed = 0;
    for (Map.Entry<SeasonKey, List<Specimen>> entry : fish.entrySet()) {
      SeasonKey season = entry.getKey();
      for (Specimen one : entry.getValue()) {
        if (one.date() != null) {
          summary.fish(Words.name(season.species()) + " carcasses", one.date(), 1);
        } else {
          summary.fishOfYear(Words.name(season.species()) + " carcasses", season.year(), 1);
        }
      }
      List<Specimen> byHand =
          Carcasses.typed(edit, season).stream().map(c -> c.value().fish()).toList();
      Pairing withTyped = Pairing.of(byHand, entry.getValue());
      typed += withTyped.pairs().size();
      withTyped.pairs().forEach(pair -> keepAge(edit, season, pair));
      CarcassMerge merge =
          CarcassMerge.of(season, Carcasses.imported(edit, season), withTyped.onlyNew(), overlap);
      merge.changes().forEach(change -> summary.count("Carcasses", change));
      removed += merge.removed();
      if (!merge.fish().isEmpty()) {
        edit.put(CarcassBatch.KIND, season.site().id(), batch(season, merge.fish()));
      }
    }
    if (typed > 0) {
      summary.fact(
          Words.fish(typed)
              + " of the file's fish were typed in already, and are not added again.");
    }
    if (removed > 0) {
      summary.replaces(
          Words.fish(removed) + " fish imported earlier are replaced, and stay in the history.");
    }
    summary.include(found);
  }

  private static CarcassBatch batch(SeasonKey season, List<Specimen> fish) {
    CarcassBatch batch = new CarcassBatch(season.year(), season.species(), fish);
    if (CarcassBatch.KIND.encode(batch).getBytes(StandardCharsets.UTF_8).length
        > LARGEST_THAT_SYNCS) {
      throw new Refused(
          "The %s carcasses of %s take more than 2 MB, the most for one species and year. Leave out the notes."
              .formatted(season.species(), season.year()));
    }
    return batch;
  }

  /** A typed fish takes its age from the file, unless its scale has been read already. */
  private static void keepAge(Edit edit, SeasonKey season, Pairing.Pair pair) {
    String card = pair.old().card();
    Integer position = pair.old().position();
    String age = pair.fresh().age();
    if (card != null && position != null && age != null) {
      ScaleAge read = new ScaleAge(season.year(), season.species(), card, position, age);
      if (edit.find(ScaleAge.KIND, season.site().id(), read.key()).isEmpty()) {
        edit.put(ScaleAge.KIND, season.site().id(), read);
      }
    }
  }
}
