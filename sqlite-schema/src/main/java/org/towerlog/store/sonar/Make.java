package org.towerlog.store.sonar;

/** A make of imaging sonar. */
public enum Make {
  ARIS,
  DIDSON
}
