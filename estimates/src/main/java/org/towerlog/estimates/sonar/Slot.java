package org.towerlog.estimates.sonar;

import java.util.function.IntPredicate;

/** A stretch of time that every active station saw, with the fish that passed in it. */
final class Slot {
  private final int[] fish;
  private final double[] weights;

  /**
   * Takes the arrays over.
   *
   * @param fish places in the season's list of counted fish
   * @param weights for each, its sign times the slot's length over what its station recorded
   */
  Slot(int[] fish, double[] weights) {
    this.fish = fish;
    this.weights = weights;
  }

  /** Net upstream passage of the chosen fish, scaled to the whole slot. */
  double net(IntPredicate chosen) {
    double net = 0;
    for (int i = 0; i < fish.length; i++) {
      net += chosen.test(fish[i]) ? weights[i] : 0;
    }
    return net;
  }
}
