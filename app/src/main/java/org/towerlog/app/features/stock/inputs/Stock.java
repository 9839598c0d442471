package org.towerlog.app.features.stock.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.brood.PairedSonar;
import org.towerlog.estimates.stock.catchage.Survey;

/**
 * All that is known of one stock. Any table may be empty.
 *
 * @param source where the tables come from
 * @param broods spawners and recruits that were given ready-made
 * @param usual the choices that hold unless the user makes others, by the name of their option
 * @param notes what a reader must know about the tables
 */
public record Stock(
    String name,
    String source,
    Escapements escapements,
    List<FishSeries> harvests,
    SortedMap<Integer, Survey> index,
    List<PairedSonar> pairs,
    List<SpawnerRecruit> broods,
    Map<String, String> usual,
    List<String> notes) {

  public static Stock empty(
      String name, String source, Map<String, String> usual, List<String> notes) {
    return new Stock(
        name,
        source,
        Escapements.NONE,
        List.of(),
        new TreeMap<>(),
        List.of(),
        List.of(),
        usual,
        notes);
  }

  /** This stock with the files in place of its own tables of the same kinds. */
  public Stock with(Map<StockTable, InputFile> files, Hints hints) {
    List<String> allNotes = new ArrayList<>(notes);
    Function<StockTable, Optional<InputFile>> file = table -> Optional.ofNullable(files.get(table));
    return new Stock(
        name,
        source,
        file.apply(StockTable.ESCAPEMENT)
            .map(f -> FishTables.escapements(f, hints))
            .orElse(escapements),
        file.apply(StockTable.HARVEST)
            .map(f -> FishTables.harvests(f.table(hints, FishTables.HARVESTS), null))
            .orElse(harvests),
        file.apply(StockTable.INDEX).map(f -> YearTables.index(f, hints)).orElse(index),
        file.apply(StockTable.PAIRED_SONAR)
            .map(f -> YearTables.pairs(f.table(hints, YearTables.PAIRS)))
            .orElse(pairs),
        file.apply(StockTable.BROODS)
            .map(f -> YearTables.broods(f, hints, allNotes))
            .orElse(broods),
        usual,
        allNotes);
  }

  /** A stock that is made of files alone. */
  public static Stock of(Map<StockTable, InputFile> files, Hints hints) {
    String names = files.values().stream().map(InputFile::name).collect(Collectors.joining(", "));
    return empty("Your files", "Read from " + names + ".", Map.of(), List.of()).with(files, hints);
  }
}
