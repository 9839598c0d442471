/**
 * Taking mistakes back: the list of changes, undo, moved counts, and merged or retired sites.
 *
 * <p>An undo puts back conflicts too. A record of the change that has since been:
 *
 * <ul>
 *   <li>Corrected, deleted, moved or imported again: Kept and listed. It is kept whole: a count
 *       with all its species, or a year's carcasses of one species.
 *   <li>Corrected after a move: Moved back as corrected. If a new count has taken its old hour,
 *       both stay.
 *   <li>Given other values on another laptop: Left with that laptop's values.
 * </ul>
 *
 * <p>An import by release 0.1.0 is known by its time, device and file names.
 *
 * <p>A later import that agreed with a record wrote nothing to it, so undoing the earlier import
 * removes the record. The exception is an import that replaced at least 12 of the earlier one's
 * records, and a fifth of those that they share: its agreeing values stay.
 */
package org.towerlog.app.features.changes;
