package org.towerlog.estimates.composition;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An age in European notation: winters in fresh water, then at sea. It is text, never a decimal.
 */
public record Age(int freshwater, int ocean) implements Comparable<Age> {
  private static final Pattern WRITTEN = Pattern.compile("(\\d)\\.(\\d)");
  private static final Comparator<Age> ORDER =
      Comparator.comparingInt(Age::years).thenComparingInt(Age::freshwater);

  public Age {
    if (freshwater < 0 || freshwater > 9 || ocean < 0 || ocean > 9) {
      throw new IllegalArgumentException("No salmon is of age " + freshwater + "." + ocean);
    }
  }

  /** The age written as in "1.3"; empty for anything else, such as a partly read "x.3". */
  public static Optional<Age> parse(String text) {
    Matcher age = WRITTEN.matcher(text);
    return age.matches()
        ? Optional.of(new Age(Integer.parseInt(age.group(1)), Integer.parseInt(age.group(2))))
        : Optional.empty();
  }

  /** Years since the parents spawned, with the winter in the gravel: 1.3 is a 5-year-old. */
  public int years() {
    return freshwater + ocean + 1;
  }

  @Override
  public int compareTo(Age other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return freshwater + "." + ocean;
  }
}
