package org.towerlog.estimates.sonar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.towerlog.estimates.tower.Design;

/** The tower's counts beside the sonar's, for the periods that both saw. */
public final class TowerAgainstSonar {
  private final Design design;
  private final List<Pair> pairs = new ArrayList<>();

  /** A period that both saw, with the sonar's net salmon in it. */
  public record Pair(TowerPeriod tower, double sonar) {
    Agreement agreement() {
      return new Agreement(1, tower.net(), sonar);
    }
  }

  public TowerAgainstSonar(List<TowerPeriod> tower, SonarCounts sonar) {
    design = sonar.design();
    for (TowerPeriod period : tower) {
      Double net = sonar.net(period.start(), period.minutes());
      if (net != null) {
        pairs.add(new Pair(period, net));
      }
    }
    pairs.sort(Comparator.comparing(pair -> pair.tower().start()));
  }

  public List<Pair> pairs() {
    return Collections.unmodifiableList(pairs);
  }

  public Agreement overall() {
    return pairs.stream().map(Pair::agreement).reduce(Agreement.NONE, Agreement::plus);
  }

  public NavigableMap<LocalDate, Agreement> byDay() {
    return by(period -> design.dayOf(period.start()));
  }

  /** Unrated periods stand under 0. */
  public NavigableMap<Double, Agreement> byClarity() {
    return by(period -> Objects.requireNonNullElse(period.clarity(), 0.0));
  }

  public NavigableMap<String, Agreement> byObserver() {
    return by(TowerPeriod::observer);
  }

  private <K extends Comparable<? super K>> NavigableMap<K, Agreement> by(
      Function<TowerPeriod, K> key) {
    NavigableMap<K, Agreement> groups = new TreeMap<>();
    pairs.forEach(pair -> groups.merge(key.apply(pair.tower()), pair.agreement(), Agreement::plus));
    return groups;
  }
}
