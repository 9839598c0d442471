package org.towerlog.estimates.timing.correlated;

import java.util.List;
import java.util.Locale;

/**
 * The sources of variation, each with a variance to be fitted. A shared term moves both rivers
 * alike; the others move each river by itself.
 */
enum Term {
  SHARED_SIZE(Loading.SIZE, Double.POSITIVE_INFINITY, true, 0.4),
  SIZE(Loading.SIZE, Double.POSITIVE_INFINITY, false, 0.1),
  SHARED_TIMING(Loading.TIMING, Double.POSITIVE_INFINITY, true, 9),
  TIMING(Loading.TIMING, Double.POSITIVE_INFINITY, false, 2),
  SHARED_LENGTH(Loading.LENGTH, Double.POSITIVE_INFINITY, true, 0.02),
  LENGTH(Loading.LENGTH, Double.POSITIVE_INFINITY, false, 0.01),
  SHARED_PULSES(Loading.SPELL, 2, true, 0.05),
  PULSES(Loading.SPELL, 2, false, 0.1),
  SHARED_SPELLS(Loading.SPELL, 9, true, 0.05),
  SPELLS(Loading.SPELL, 9, false, 0.1),
  DAILY_NOISE(Loading.SPELL, 0, false, 0.05),
  COUNTING_NOISE(Loading.COUNTING, 0, false, 0.3),
  STRAYS(Loading.EVEN, 0, false, 0.02);

  static final List<Term> ALL = List.of(values());

  /** How strongly a term acts on each day. The first three are the year's effects on the curve. */
  enum Loading {
    SIZE,
    TIMING,
    LENGTH,
    SPELL,
    COUNTING,
    EVEN
  }

  final Loading loading;

  /** The days over which the term's correlation falls to 1/e; 0 when days are independent. */
  final double memory;

  final boolean shared;

  /** Where fitting starts, and a prior worth one observation, which steadies a short history. */
  final double guess;

  Term(Loading loading, double memory, boolean shared, double guess) {
    this.loading = loading;
    this.memory = memory;
    this.shared = shared;
    this.guess = guess;
  }

  /** Whether the term holds for a whole year, and so bends the curve itself. */
  boolean yearly() {
    return memory == Double.POSITIVE_INFINITY;
  }

  String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
