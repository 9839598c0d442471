package org.towerlog.estimates.stock.ricker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.GoalStatus;

/** An escapement goal, and how past years stand against it. */
public record GoalRange(Interval range) {
  private static final double LOWER = 0.8;
  private static final double UPPER = 1.6;

  /** 0.8 to 1.6 times S_MSY (Evenson 2002), each end rounded to two significant figures. */
  public static GoalRange around(double sMsy) {
    return new GoalRange(new Interval(rounded(LOWER * sMsy), rounded(UPPER * sMsy)));
  }

  /** The years whose escapement was below, within or above the range. */
  public List<Integer> years(GoalStatus status, SortedMap<Integer, Double> escapements) {
    return escapements.entrySet().stream()
        .filter(year -> GoalStatus.of(year.getValue(), range) == status)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double rounded(double fish) {
    return new BigDecimal(fish).round(new MathContext(2)).doubleValue();
  }
}
