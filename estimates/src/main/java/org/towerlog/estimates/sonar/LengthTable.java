package org.towerlog.estimates.sonar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One sonar type's fish, tallied into cells by length and day of the year. The mixture can tell no
 * two fish of a cell apart, so its work stops growing once the cells are full.
 */
final class LengthTable {
  /** The distinct lengths. */
  final int[] lengths;

  /** The fish of each of those lengths. */
  final int[] fishOfLength;

  /** The distinct days of the year. */
  final int[] days;

  /** For each cell, its place in {@link #lengths}. Cells with equally many fish stand together. */
  final int[] cellLength;

  /** For each cell, its place in {@link #days}. */
  final int[] cellDay;

  final int[] cellFish;

  private final Map<Cell, Integer> places = new HashMap<>();

  private record Cell(int lengthMm, int day) {
    static Cell of(CountedFish fish) {
      return new Cell(fish.lengthMm(), fish.day());
    }
  }

  LengthTable(List<CountedFish> fish) {
    List<Map.Entry<Cell, Long>> cells =
        new ArrayList<>(
            fish.stream()
                .collect(Collectors.groupingBy(Cell::of, Collectors.counting()))
                .entrySet());
    cells.sort(
        Map.Entry.<Cell, Long>comparingByValue()
            .thenComparingInt(cell -> cell.getKey().day())
            .thenComparingInt(cell -> cell.getKey().lengthMm()));
    lengths =
        cells.stream().mapToInt(cell -> cell.getKey().lengthMm()).distinct().sorted().toArray();
    days = cells.stream().mapToInt(cell -> cell.getKey().day()).distinct().sorted().toArray();
    fishOfLength = new int[lengths.length];
    cellLength = new int[cells.size()];
    cellDay = new int[cells.size()];
    cellFish = new int[cells.size()];
    for (int c = 0; c < cells.size(); c++) {
      Cell cell = cells.get(c).getKey();
      places.put(cell, c);
      cellLength[c] = Arrays.binarySearch(lengths, cell.lengthMm());
      cellDay[c] = Arrays.binarySearch(days, cell.day());
      cellFish[c] = cells.get(c).getValue().intValue();
      fishOfLength[cellLength[c]] += cellFish[c];
    }
  }

  int cellOf(CountedFish fish) {
    return Objects.requireNonNull(places.get(Cell.of(fish)));
  }

  /** For each cell, the chance that a fish in it is of the first species. */
  double[] chances(Parameters at, int type) {
    Curves curves = new Curves(at, type);
    double[] heights = new double[Parameters.COMPONENTS * lengths.length];
    curves.heights(lengths, heights, new double[lengths.length]);
    double[] byDay = Arrays.stream(days).mapToDouble(at::chanceOn).toArray();
    double[] chances = new double[cellFish.length];
    for (int c = 0; c < chances.length; c++) {
      int h = Parameters.COMPONENTS * cellLength[c];
      double first = byDay[cellDay[c]] * (heights[h] + heights[h + 1]);
      chances[c] = first / (first + (1 - byDay[cellDay[c]]) * (heights[h + 2] + heights[h + 3]));
    }
    return chances;
  }
}
