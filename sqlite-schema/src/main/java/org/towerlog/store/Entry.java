package org.towerlog.store;

/** The values of a record: an immutable Java record that validates itself, stored as JSON. */
public interface Entry {
  /** The natural key among the site's records of this kind, such as {@code 2024-07-05/14}. */
  String key();

  /**
   * When the record belongs: a date ({@code 2024-07-05}), a year ({@code 2024}), or empty for all
   * time. It must follow from the key. Reads select by it, and sync compares by it.
   */
  String period();
}
