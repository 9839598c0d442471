package org.towerlog.estimates.stock.catchage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;

/**
 * What the catch-age model is fitted to.
 *
 * @param fisheries the main fishery first; its years are the model's years. A year that was not
 *     aged takes the mean composition of its fishery's sampled years, or else the main fishery's
 * @param surveys the escapement index by year; years may be missing
 */
public record CatchAgeData(List<FishSeries> fisheries, SortedMap<Integer, Survey> surveys) {
  private static final int FEWEST_FITTED_BROODS = 5;
  private static final int FEWEST_SURVEYS = 3;
  private static final int MOST_YEARS = 150;
  private static final int MOST_FISHERIES = 10;

  public CatchAgeData {
    if (fisheries.isEmpty() || fisheries.get(0).ages().size() < 2) {
      throw new CannotEstimate(
          "The catch-age model needs a main fishery whose catch is split into at least two ages.");
    }
    FishSeries main = fisheries.get(0).withMeanAges();
    if (main.years().size() > MOST_YEARS || fisheries.size() > MOST_FISHERIES) {
      throw new CannotEstimate(
          "The catch-age model takes at most "
              + MOST_YEARS
              + " years and "
              + MOST_FISHERIES
              + " fisheries.");
    }
    int first = main.years().firstKey();
    int last = main.years().lastKey();
    fisheries =
        fisheries.stream()
            .map(f -> new FishSeries(f.name(), f.years().subMap(first, last + 1)))
            .map(f -> f.withMeanAges().withAgesOf(main))
            .toList();
    surveys =
        Collections.unmodifiableSortedMap(
            new TreeMap<>(new TreeMap<>(surveys).subMap(first, last + 1)));
    for (FishSeries fishery : fisheries) {
      requireEveryYear(fishery, first, last);
    }
    requireEnough(main, ages(fisheries), surveys);
  }

  public int firstYear() {
    return fisheries.get(0).years().firstKey();
  }

  public int lastYear() {
    return fisheries.get(0).years().lastKey();
  }

  public int youngest() {
    return ages(fisheries).first();
  }

  public int oldest() {
    return ages(fisheries).last();
  }

  /** The data as they stood at the end of an earlier year. */
  public CatchAgeData through(int year) {
    return new CatchAgeData(fisheries.stream().map(f -> f.through(year)).toList(), surveys);
  }

  /** The younger of the two neighbouring ages that make up most of the catch. */
  int mainAge() {
    SortedMap<Integer, Double> pairs = new TreeMap<>();
    for (FishSeries fishery : fisheries) {
      for (FishYear year : fishery.years().values()) {
        year.byAge()
            .forEach(
                (age, fish) -> {
                  pairs.merge(age, fish, Double::sum);
                  pairs.merge(age - 1, fish, Double::sum);
                });
      }
    }
    return Collections.max(
            pairs.subMap(youngest(), oldest()).entrySet(), Map.Entry.comparingByValue())
        .getKey();
  }

  private static SortedSet<Integer> ages(List<FishSeries> fisheries) {
    SortedSet<Integer> ages = new TreeSet<>();
    fisheries.forEach(fishery -> ages.addAll(fishery.ages()));
    return ages;
  }

  private static void requireEveryYear(FishSeries fishery, int first, int last) {
    for (int year = first; year <= last; year++) {
      FishYear fish = fishery.years().get(year);
      if (fish == null) {
        throw new CannotEstimate(
            "The "
                + fishery.name()
                + " fishery has no catch for "
                + year
                + ". The catch-age model needs every year from "
                + first
                + " to "
                + last
                + "; enter 0 if nothing was caught.");
      }
      if (fish.total() > 0
          && (!fish.aged() || !fish.byAge().keySet().containsAll(fishery.ages()))) {
        throw new CannotEstimate(
            "The "
                + fishery.name()
                + " catch of "
                + year
                + " is known for only some ages. Give every age, with 0 where there were none, or give the total alone.");
      }
    }
  }

  private static void requireEnough(
      FishSeries main, SortedSet<Integer> ages, Map<Integer, Survey> surveys) {
    int needed = Math.max(ages.first() + FEWEST_FITTED_BROODS, ages.last() - ages.first() + 3);
    if (main.years().size() < needed) {
      throw new CannotEstimate(
          "Too few years: with ages "
              + ages.first()
              + " to "
              + ages.last()
              + " the catch-age model needs at least "
              + needed
              + " years of catch, and there are "
              + main.years().size()
              + ".");
    }
    if (main.years().values().stream().allMatch(year -> year.total() == 0)) {
      throw new CannotEstimate(
          "The "
              + main.name()
              + " fishery caught nothing in any year, so there is no catch to fit.");
    }
    long seen = surveys.values().stream().filter(survey -> survey.index() > 0).count();
    if (seen < FEWEST_SURVEYS) {
      throw new CannotEstimate(
          "Too few years of the escapement index: the catch-age model needs at least "
              + FEWEST_SURVEYS
              + " counts above zero in the years of the catch, and has "
              + seen
              + ".");
    }
  }
}
