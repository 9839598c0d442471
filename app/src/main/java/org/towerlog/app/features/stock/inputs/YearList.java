package org.towerlog.app.features.stock.inputs;

import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Years in words. */
public final class YearList {
  private YearList() {}

  /** Years in order, with runs joined: "1990 to 1993, 1997". */
  public static String of(Collection<Integer> years) {
    NavigableSet<Integer> sorted = new TreeSet<>(years);
    StringBuilder text = new StringBuilder();
    for (int year : sorted) {
      if (!sorted.contains(year - 1)) {
        text.append(text.isEmpty() ? "" : ", ").append(year);
      } else if (!sorted.contains(year + 1)) {
        text.append(" to ").append(year);
      }
    }
    return text.isEmpty() ? "none" : text.toString();
  }
}
