package org.towerlog.app.platform.tables.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what separates the cells of a text file. */
final class Separator {
  /** In order of preference, as a comma is the likeliest to be part of a cell. */
  private static final String CANDIDATES = "\t;,|";

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;,|])\"?[\r\n]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  private Separator() {}

  /** Each line votes for the separator that it has most of, with the number that it has. */
  static char of(String sample) {
    Matcher declared = DECLARED.matcher(sample);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    int[] votes = new int[CANDIDATES.length()];
    for (String line : QUOTED.matcher(sample).replaceAll("").lines().toList()) {
      int[] counts = count(line);
      int commas = CANDIDATES.indexOf(',');
      if (counts[0] + counts[1] > 0 && counts[commas] <= 2 * (counts[0] + counts[1] + 1)) {
        counts = count(DECIMAL_COMMA.matcher(line).replaceAll(""));
      }
      int best = largest(counts);
      votes[best] += counts[best];
    }
    int best = largest(votes);
    return votes[best] == 0 ? ',' : CANDIDATES.charAt(best);
  }

  private static int[] count(String line) {
    int[] counts = new int[CANDIDATES.length()];
    line.chars().map(CANDIDATES::indexOf).filter(i -> i >= 0).forEach(i -> counts[i]++);
    return counts;
  }

  private static int largest(int[] counts) {
    int best = 0;
    for (int i = 1; i < counts.length; i++) {
      best = counts[i] > counts[best] ? i : best;
    }
    return best;
  }
}
