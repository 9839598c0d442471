package org.towerlog.estimates.timing.models;

import java.time.MonthDay;
import java.util.Locale;
import java.util.function.BiFunction;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.correlated.Correlated;
import org.towerlog.estimates.timing.normalcurve.NormalCurve;
import org.towerlog.estimates.timing.normalcurve.PooledNormalCurve;
import org.towerlog.estimates.timing.runcurve.RunCurve;
import org.towerlog.estimates.timing.runcurve.Shape;

/** The models that can fill a long gap. */
public enum Model {
  CORRELATED,
  RUN_CURVE,
  RUN_CURVE_EXTREME_VALUE,
  RUN_CURVE_LOG_LOGISTIC,
  RUN_CURVE_LINKED,
  RUN_CURVE_EXTREME_VALUE_LINKED,
  RUN_CURVE_LOG_LOGISTIC_LINKED,
  NORMAL_CURVE_A,
  NORMAL_CURVE_B,
  NORMAL_CURVE_C;

  public static final Model DEFAULT = CORRELATED;

  /** Day 1 of the run curve in Matter and Tyers (2020). */
  public static final MonthDay USUAL_DAY_ONE = MonthDay.of(6, 23);

  /** The name in commands and reports, such as {@code run-curve}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The slow step.
   *
   * @param history other years than the one to be predicted
   * @param dayOne the run curve's day 1
   * @throws org.towerlog.estimates.CannotEstimate if there is too little history
   */
  public GapModel fit(Passage history, MonthDay dayOne, long seed) {
    BiFunction<Shape, Boolean, GapModel> runCurve =
        (shape, linked) ->
            RunCurve.fit(
                history,
                new RunCurve.Form(shape, linked, DirectDays.dayOfYear(dayOne.atYear(2001))),
                seed);
    return switch (this) {
      case CORRELATED -> Correlated.fit(history);
      case RUN_CURVE -> runCurve.apply(Shape.LOGNORMAL, false);
      case RUN_CURVE_EXTREME_VALUE -> runCurve.apply(Shape.EXTREME_VALUE, false);
      case RUN_CURVE_LOG_LOGISTIC -> runCurve.apply(Shape.LOG_LOGISTIC, false);
      case RUN_CURVE_LINKED -> runCurve.apply(Shape.LOGNORMAL, true);
      case RUN_CURVE_EXTREME_VALUE_LINKED -> runCurve.apply(Shape.EXTREME_VALUE, true);
      case RUN_CURVE_LOG_LOGISTIC_LINKED -> runCurve.apply(Shape.LOG_LOGISTIC, true);
      case NORMAL_CURVE_A -> new NormalCurve(true);
      case NORMAL_CURVE_B -> new NormalCurve(false);
      case NORMAL_CURVE_C -> PooledNormalCurve.fit(history);
    };
  }

  /** The record that {@link #fit} returns, for reading a stored one. */
  public Class<? extends GapModel> fitted() {
    return switch (this) {
      case CORRELATED -> Correlated.class;
      case NORMAL_CURVE_A, NORMAL_CURVE_B -> NormalCurve.class;
      case NORMAL_CURVE_C -> PooledNormalCurve.class;
      default -> RunCurve.class;
    };
  }
}
