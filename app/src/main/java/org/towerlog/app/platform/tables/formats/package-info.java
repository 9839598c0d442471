/** Turns a file's bytes into rows of text, whatever its format, within the limits. */
package org.towerlog.app.platform.tables.formats;
