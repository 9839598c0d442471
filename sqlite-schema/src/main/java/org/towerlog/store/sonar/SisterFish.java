package org.towerlog.store.sonar;

import java.time.LocalDate;
import java.util.List;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * What the sonar's priors take from one season of the sister river. The office derives it and files
 * it under the site that needs it, so that it reaches that site's laptop as any other record does.
 *
 * @param sister the site that it is of
 * @param name that site's name
 */
public record SisterFish(
    int year, String sister, String name, List<Pair> counts, List<Lengths> carcasses)
    implements Entry {
  public static final Kind<SisterFish> KIND = new Kind<>("sister-fish", SisterFish.class);

  /** Two species' raw tower counts on consecutive days. A day without counts has zeros. */
  public record Pair(
      List<String> species, LocalDate from, List<Double> first, List<Double> second) {
    public Pair {
      species = List.copyOf(Require.present("species", species));
      Require.between("the number of species", species.size(), 2, 2);
      Require.date("from", from);
      first = List.copyOf(Require.present("first", first));
      second = List.copyOf(Require.present("second", second));
      Require.between("the number of days", second.size(), first.size(), first.size());
    }
  }

  /**
   * The carcass lengths of one species and sex, in mm.
   *
   * @param squares the sum of their squared distances from the mean
   */
  public record Lengths(String species, String sex, long n, double mean, double squares) {
    public Lengths {
      Require.id("species", species);
      Require.present("sex", sex);
      Require.between("carcasses", n, 1, Integer.MAX_VALUE);
      Require.between("mean length", mean, 1, Mark.LONGEST_MM);
      Require.between("squares", squares, 0, Long.MAX_VALUE);
    }
  }

  public SisterFish {
    Require.between("year", year, 1900, 2200);
    Require.id("sister", sister);
    Require.present("name", name);
    counts = List.copyOf(Require.present("counts", counts));
    carcasses = List.copyOf(Require.present("carcasses", carcasses));
  }

  @Override
  public String key() {
    return period();
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
