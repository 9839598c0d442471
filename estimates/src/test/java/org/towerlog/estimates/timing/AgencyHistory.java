package org.towerlog.estimates.timing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.towerlog.testing.Shared;

/** The agency's daily estimates for 1993 to 2023, read in place. */
public final class AgencyHistory {
  private AgencyHistory() {}

  /** The direct days of a sheet such as {@code SalchaKing}. */
  public static DirectDays of(String sheet) {
    Path file =
        Shared.file("field-data/chena-salcha-2024/history/" + sheet + "_historic_runtiming.csv");
    DateTimeFormatter spelling = DateTimeFormatter.ofPattern("d-MMM", Locale.ENGLISH);
    NavigableMap<LocalDate, Double> fish = new TreeMap<>();
    try {
      for (String line : Files.readAllLines(file)) {
        String[] cells = line.split(",", -1);
        for (int c = 1; cells[0].matches("\\d+-\\w+") && c + 1 < cells.length; c += 2) {
          if (cells[c + 1].matches("[vsn]")) {
            fish.put(
                MonthDay.parse(cells[0], spelling).atYear(1993 + c / 2), Double.valueOf(cells[c]));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new DirectDays(fish);
  }

  /** The Salcha, with the Chena as its sister; the species is {@code King} or {@code Chum}. */
  public static Passage salcha(String species) {
    return new Passage(of("Salcha" + species), of("Chena" + species));
  }

  public static Passage chena(String species) {
    return new Passage(of("Chena" + species), of("Salcha" + species));
  }
}
