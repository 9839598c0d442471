package org.towerlog.app.features.surveys.imports;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Row;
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
final class CarcassImport implements Import {
  private static final int MOST_FISH = 500_000;
  private static final int LARGEST_THAT_SYNCS = 2 << 20;

  private final Map<SeasonKey, List<Specimen>> fish = new LinkedHashMap<>();
  private final Summary found = new Summary();
  private final List<String> facts = new ArrayList<>();
  private final Rivers rivers;
  private final CarcassMerge.Overlap overlap;

  CarcassImport(
      Workspace workspace,
      Table table,
      FileDefaults defaults,
      CarcassRows.Unit unit,
      CarcassMerge.Overlap overlap) {
    this.overlap = overlap;
    rivers = defaults.rivers(workspace, table);
    CarcassRows rows = new CarcassRows(table, defaults, unit, found);
    int read = 0;
    for (Row row : table.rows()) {
      Site site = rivers.of(row);
      if (site != null) {
        SeasonKey season = rows.season(row, site);
        List<Specimen> more = rows.fish(row, season);
        read += more.size();
        if (read > MOST_FISH) {
          throw row.refuse("a file may hold at most " + Words.fish(MOST_FISH) + " fish");
        }
        fish.computeIfAbsent(season, s -> new ArrayList<>()).addAll(more);
      }
    }
    if (!rows.hasLengths()) {
      facts.add("There is no column headed Length, so the fish have no lengths.");
    }
    fish.keySet().stream()
        .filter(season -> !season.site().species().contains(season.species()))
        .map(
            s ->
                s.site().id()
                    + " does not count "
                    + s.species()
                    + "; those fish are stored, and show once it does.")
        .distinct()
        .forEach(fact -> facts.add("The site " + fact));
    if (fish.isEmpty()) {
      throw table.refuse("there are headings but no fish");
    }
  }

  @Override
  public void store(Edit edit, Summary summary) {
    int typed = 0;
    int removed = 0;
    for (Map.Entry<SeasonKey, List<Specimen>> entry : fish.entrySet()) {
      SeasonKey season = entry.getKey();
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
      summary.fact(
          Words.fish(removed) + " fish imported earlier are replaced, and stay in the history.");
    }
    rivers.tell(summary);
    facts.forEach(summary::fact);
    found.oddities().forEach(o -> o.places().forEach(place -> summary.oddity(o.what(), place)));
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
