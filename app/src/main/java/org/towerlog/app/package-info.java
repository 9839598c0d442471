/**
 * The program: its entry point, and the list of its features. Each feature has a package below.
 *
 * <p>Four choices of library need a reason:
 *
 * <ul>
 *   <li>SQL goes through a thin wrapper of JDBC ({@code store.Sql}). Loading Jdbi would take longer
 *       than the rest of a cold {@code daily}, for a few dozen statements.
 *   <li>Flyway is loaded only when a database is not current, for the same reason.
 *   <li>An ods is read from its XML as it streams by. The libraries for it hold the whole document
 *       in memory.
 *   <li>Charts are HTML and SVG drawn on the server ({@code ui.chart}), so that the screens and the
 *       printed, self-contained report share them, with no script.
 * </ul>
 *
 * <p>POI and fastexcel are loaded with the first workbook, and Angus Mail with the first mail.
 */
package org.towerlog.app;
