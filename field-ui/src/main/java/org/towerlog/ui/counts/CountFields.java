package org.towerlog.ui.counts;

import java.util.List;

/**
 * One count as a form shows it. Each text is empty where there is no value.
 *
 * @param name what the names of its inputs start with
 * @param version of the count that stands, or empty
 */
public record CountFields(
    String name,
    String label,
    String version,
    String observer,
    String clarity,
    String minutes,
    List<Fish> fish,
    String note,
    String missed) {
  /** One species' figures. */
  public record Fish(String species, String up, String down) {}
}
