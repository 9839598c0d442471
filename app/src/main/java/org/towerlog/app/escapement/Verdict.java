package org.towerlog.app.escapement;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Claim;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.season.Shortfall;
import org.towerlog.ui.Words;

/**
 * The one figure and the one verdict for a species' season. Every page, report and message takes
 * them from here.
 *
 * @param interval the figure's 90% interval; null when it is unknown, or the figure is a floor
 * @param reasons why the figure is not the escapement, in sentences; empty when it is
 * @param imported whether every direct day came as a daily total
 * @param countedHoursOnly whether some hours of the day are never counted, and are left out
 */
public record Verdict(
    SeasonKey key,
    Claim claim,
    @Nullable Interval interval,
    Stage stage,
    Map<Shortfall, String> reasons,
    boolean imported,
    boolean countedHoursOnly) {

  /** How far the season has come. */
  public enum Stage {
    /** It reaches into the last ten days, and neither its last day nor a lead has ended it. */
    COUNTING,
    /** Nothing new has come, but nobody has closed it. */
    STOPPED,
    CLOSED
  }

  /** The figure to give; null when no day has an estimate. */
  public @Nullable Double fish() {
    return claim.fish();
  }

  /** Whether the figure may be given as the escapement. */
  public boolean reportable() {
    return claim.reportable();
  }

  public boolean running() {
    return stage == Stage.COUNTING;
  }

  public boolean closed() {
    return stage == Stage.CLOSED;
  }

  /** Whether the figure is the escapement, and no more counts are awaited. */
  public boolean whole() {
    return reportable() && !running();
  }

  /** Whether the counts end before the run does, and nobody has closed the season. */
  public boolean unfinished() {
    return !closed() && claim.endOpen();
  }

  /** Whether something is amiss. That a season under way is not yet whole is not amiss. */
  public boolean flawed() {
    return fish() != null && claim.shortfalls().stream().anyMatch(this::amiss);
  }

  /** Whether the figure is to be read as "at least". */
  public boolean atLeast() {
    return flawed() && !claim.has(Shortfall.NEGATIVE);
  }

  /** The reasons as one text, or null when the figure is reportable. */
  public @Nullable String reason() {
    return reasons.isEmpty() ? null : String.join(" ", reasons.values());
  }

  /** Those of the reasons that make it {@link #flawed}, as one text. */
  public String flaws() {
    return reasons.entrySet().stream()
        .filter(reason -> amiss(reason.getKey()))
        .map(Map.Entry::getValue)
        .collect(Collectors.joining(" "));
  }

  private boolean amiss(Shortfall shortfall) {
    return !running() || !shortfall.passes();
  }

  /** Null when the species has no goal. Never below it while more fish may be counted. */
  public @Nullable GoalStatus goal() {
    Interval goal = key.goal();
    if (goal == null) {
      return null;
    }
    GoalStatus status = claim.against(goal);
    Double late = claim.endShare();
    boolean more = countedHoursOnly || (running() && (late == null || late > 0));
    return status == GoalStatus.BELOW && more ? GoalStatus.UNKNOWN : status;
  }

  /** The standing against the goal in a word or two; null when there is no goal. */
  public @Nullable String goalWord() {
    GoalStatus status = goal();
    return status == null ? null : word(status, running());
  }

  /** The same words, for a status that was kept as a row. */
  public static String word(GoalStatus status, boolean running) {
    return switch (status) {
      case BELOW -> "Below";
      case UNKNOWN -> running ? "Not yet" : "Not known";
      case WITHIN -> "Within";
      case AT_LEAST_MET -> "Met";
      case ABOVE -> "Above";
    };
  }

  /** What the figure is: "Season so far", "Season total" or "At least". */
  public String label() {
    if (running() || fish() == null) {
      return "Season so far";
    }
    if (reportable()) {
      return "Season total";
    }
    return atLeast() ? "At least" : "Net count";
  }

  /** "3,050" or "at least 3,050". */
  public String amount() {
    return fish() == null ? "no estimate" : (atLeast() ? "at least " : "") + Words.fish(fish());
  }

  /** All in a sentence: "Chinook: 4,195 (90%: 3,858 to 4,532), within the goal of …". */
  public String sentence() {
    String name = Words.name(key.species()) + ": ";
    if (fish() == null) {
      return name + (closed() ? "no estimate." : "no estimate yet.");
    }
    String doubt =
        interval == null || flawed()
            ? ""
            : " (90%: " + Words.range(interval.lower(), interval.upper()) + ")";
    return name
        + amount()
        + (running() ? " so far" : "")
        + doubt
        + against(key.goal(), goal(), running())
        + ".";
  }

  /** The clause that sets a figure against its goal; empty without one. */
  public static String against(
      @Nullable Interval range, @Nullable GoalStatus status, boolean running) {
    if (range == null || status == null) {
      return "";
    }
    String goal = "the goal of " + Words.range(range.lower(), range.upper());
    return switch (status) {
      case BELOW -> ", below " + goal;
      case WITHIN -> ", within " + goal;
      case ABOVE -> ", above " + goal;
      case AT_LEAST_MET -> ", which meets " + goal;
      case UNKNOWN ->
          running ? ", not yet at " + goal : ", which cannot show whether " + goal + " was met";
    };
  }
}
