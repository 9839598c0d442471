/**
 * From measured sonar lengths to fish of each species a day: Matter and Tyers (2020), equations 30
 * to 38. {@link org.towerlog.estimates.sonar.SonarCounts} holds the fish and the effort, and {@link
 * org.towerlog.estimates.sonar.Apportionment} splits them between two species.
 */
package org.towerlog.estimates.sonar;
