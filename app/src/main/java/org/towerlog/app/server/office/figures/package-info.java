/**
 * Figures that are worked out in the background and kept in the database, for pages that must not
 * wait.
 */
package org.towerlog.app.server.office.figures;
