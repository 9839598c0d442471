/**
 * Turns a file's bytes into rows of text, whatever its format, within the limits.
 *
 * <p>A file at the limits is read, and one beyond them is refused, within a 128 MB heap. Beside the
 * limits in docs/guide/files.md:
 *
 * <ul>
 *   <li>Workbook: 200 tabs, 2,000 parts, XML nested 64 deep, no XML document types.
 *   <li>Workbook, unpacked: 128 MB in all, 1 MB a row, 8 MB of shared texts or of styles; in an
 *       xls, 400,000 different texts.
 * </ul>
 *
 * <p>Text in no known encoding is taken as Windows-1252, unless whole words are outside ASCII: then
 * the reader asks. A file may have 20,000 rows of totals and notes.
 */
package org.towerlog.app.platform.tables.formats;
