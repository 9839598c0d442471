/**
 * From measured sonar lengths to fish of each species a day: Matter and Tyers (2020), equations 30
 * to 38. {@link org.towerlog.estimates.sonar.SonarCounts} holds the fish and the effort, and {@link
 * org.towerlog.estimates.sonar.Apportionment} splits them between two species.
 *
 * <p>A fish in two overlapping recordings is one fish if the direction is the same, within 2
 * seconds and 100 mm. In the mix, the site's own usable counts come before imported history.
 */
package org.towerlog.estimates.sonar;
