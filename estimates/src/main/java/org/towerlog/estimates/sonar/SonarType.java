package org.towerlog.estimates.sonar;

/** A make of imaging sonar. Each relates measured to true length in its own way. */
public enum SonarType {
  ARIS,
  DIDSON
}
