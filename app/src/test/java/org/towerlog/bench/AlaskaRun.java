package org.towerlog.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.testing.Shared;

/** One species' daily counts at one river, from ADF&amp;G's Fish Counts, read in place. */
public record AlaskaRun(String river, String species, Passage passage) {
  private static final String FOLDER = "field-data/alaska-runs";
  private static final Pattern NAME =
      Pattern.compile("(.+)-(chinook|chum|coho|pink|sockeye|steelhead).*\\.csv");

  public static List<AlaskaRun> all() {
    try (Stream<Path> files = Files.list(Shared.file(FOLDER))) {
      return files.map(file -> file.getFileName().toString()).sorted().map(AlaskaRun::of).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static AlaskaRun of(String file) {
    Matcher name = NAME.matcher(file);
    if (!name.matches()) {
      throw new IllegalArgumentException(file + " is not named river-species.csv");
    }
    NavigableMap<LocalDate, Double> fish = new TreeMap<>();
    Shared.rows(FOLDER + "/" + file)
        .forEach(
            row -> fish.put(LocalDate.parse(row.get("date")), Double.valueOf(row.get("estimate"))));
    return new AlaskaRun(
        name.group(1), name.group(2), new Passage(new DirectDays(fish), DirectDays.NONE));
  }

  public Habit habit() {
    return Habit.of(species);
  }
}
