/**
 * The chapters of a season's report.
 *
 * <ul>
 *   <li>Opening: Each species' verdict and cumulative chart, what must be read with it, and the
 *       10-year mean. "Preliminary" until the season is closed.
 *   <li>Daily estimates: A chart, each method's share, and each day with its method and standard
 *       error.
 *   <li>Run timing: Quarter, half and three-quarter dates, and cumulative passage by date and by
 *       run day, against earlier years.
 *   <li>Sex, age and length: Raw and corrected.
 *   <li>Surveys: Boat surveys against the goal, and aerial counts.
 *   <li>The long series: Escapement against the goal, and sex and age by year, up to the report's
 *       year.
 *   <li>Methods: Written from the site's settings, and only of the methods that were used. Tower
 *       counts follow the published rules.
 *   <li>Data quality: Unusable, unrated and short counts, blanks read as zero, a lead's choices and
 *       dismissals, and conflicts.
 * </ul>
 */
package org.towerlog.app.features.reports.document;
