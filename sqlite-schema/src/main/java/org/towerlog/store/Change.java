package org.towerlog.store;

/** What a write did to a record. */
public enum Change {
  ADDED,
  CHANGED,
  UNCHANGED
}
