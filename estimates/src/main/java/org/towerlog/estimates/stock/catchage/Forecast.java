package org.towerlog.estimates.stock.catchage;

import java.util.Collections;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.towerlog.estimates.CannotEstimate;

/**
 * A coming year's run by age, N(k) = R(year - k) p(k).
 *
 * @param fromCurve the ages whose broods have not been seen yet, and are taken from the
 *     spawner-recruit curve
 */
public record Forecast(int year, SortedMap<Integer, Double> byAge, Set<Integer> fromCurve) {
  public Forecast {
    byAge = Collections.unmodifiableSortedMap(new TreeMap<>(byAge));
    fromCurve = Set.copyOf(fromCurve);
  }

  public double run() {
    return byAge.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  static Forecast of(Model model, int year) {
    Frame frame = model.frame;
    int t = year - frame.firstYear;
    if (t < frame.years || t >= frame.years + frame.youngest) {
      int next = frame.firstYear + frame.years;
      throw new CannotEstimate(
          "A forecast can be made for "
              + next
              + " to "
              + (next + frame.youngest - 1)
              + ", whose fish have all been spawned, and not for "
              + year
              + ".");
    }
    SortedMap<Integer, Double> byAge = new TreeMap<>();
    Set<Integer> fromCurve = new TreeSet<>();
    for (int k = 0; k < frame.ages; k++) {
      int b = frame.brood(t, k);
      int age = frame.youngest + k;
      Dual brood = b < frame.broods ? model.parameters.returns()[b] : model.recruits(t - age);
      // The last brood has the mean maturity unless it has been seen at a main age.
      byAge.put(age, brood.value * model.parameters.maturity()[b < frame.broods ? b : 0][k].value);
      if (b >= frame.broods) {
        fromCurve.add(age);
      }
    }
    return new Forecast(year, byAge, fromCurve);
  }
}
