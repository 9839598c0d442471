package org.towerlog.ui.office;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Tone;

/**
 * Every river, and how it stands.
 *
 * @param updating whether some figures are still being worked out, so that the page should ask
 *     again
 */
public record RiversPage(List<Group> groups, boolean updating, boolean mayWrite, boolean admin)
    implements View {
  /** The rivers under one heading. */
  public record Group(String title, List<River> rivers) {}

  /**
   * One river.
   *
   * @param stale whether its figures are from before the latest records
   */
  public record River(Cell name, List<Flag> flags, List<Run> runs, Cell contact, boolean stale) {}

  /** Something that needs attention, and the page on which to give it. */
  public record Flag(String text, Tone tone, String href) {}

  /** One species' season. */
  public record Run(
      String species,
      Cell yesterday,
      Cell season,
      @Nullable Sparkline chart,
      Cell rank,
      Goal goal) {}

  /** A value, with small print beneath it. */
  public record Cell(String text, String detail, @Nullable String href) {
    public static final Cell NONE = new Cell("–", "", null);
  }

  /**
   * A run against its goal.
   *
   * @param verdict a word or two, or empty
   */
  public record Goal(
      String verdict, Tone tone, String detail, @Nullable Scale scale, @Nullable String href) {}

  /** A goal and a run's range on one line, in percent of its width. */
  public record Scale(int goalFrom, int goalTo, int from, int middle, int to) {
    public static Scale of(
        double goalLower, double goalUpper, double lower, double middle, double upper) {
      double most = Math.max(1, Math.max(1.5 * goalUpper, 1.1 * middle));
      DoubleToIntFunction at =
          fish -> (int) Math.round(100 * Math.max(0, Math.min(1, fish / most)));
      return new Scale(
          at.applyAsInt(goalLower),
          at.applyAsInt(goalUpper),
          at.applyAsInt(lower),
          at.applyAsInt(middle),
          at.applyAsInt(upper));
    }
  }

  public int rivers() {
    return groups.stream().mapToInt(group -> group.rivers().size()).sum();
  }
}
