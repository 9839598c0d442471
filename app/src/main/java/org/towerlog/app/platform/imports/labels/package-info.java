/**
 * The columns that say what a row is about: its river, species, type of count and date. Each is
 * read or asked about, by the same rules in every import.
 */
package org.towerlog.app.platform.imports.labels;
