/**
 * What all imports share: all or nothing, a preview, and a summary of what was odd.
 *
 * <p>A warning is serious in these cases:
 *
 * <ul>
 *   <li>Another river's, year's or species' file: Its name says so.
 *   <li>Another river's or year's sheets: Nine in ten of the counts with fish, and at least 12,
 *       equal those of another site or season. Or at least 12, and a fifth, of the stored counts
 *       would change.
 *   <li>Swapped species: Each matches the other's stored counts in that way. Or, with 100 fish of
 *       each, they run at least 4 days apart in the opposite order to the site's history.
 *   <li>One sheet given twice: Two sheets are the same, hour for hour.
 *   <li>A file left out: It is a table or a sonar export that cannot be read.
 *   <li>Overwriting: Stored counts, recordings or history would get other figures.
 * </ul>
 */
package org.towerlog.app.platform.imports;
