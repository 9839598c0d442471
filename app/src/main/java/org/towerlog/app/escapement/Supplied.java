package org.towerlog.app.escapement;

import java.util.List;
import org.towerlog.estimates.season.JointDays;

/**
 * Days from the sonar or from a model.
 *
 * @param notes what a reader must know about them, or why there are none, in whole sentences
 */
public record Supplied(JointDays days, List<String> notes) {
  public static final Supplied NOTHING = new Supplied(JointDays.NONE, List.of());
}
