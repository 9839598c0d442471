/**
 * The one reader that every importer uses, for CSV, TSV and xlsx as people save them.
 *
 * <pre>{@code
 * Heading day = Heading.of("Day", "Date");
 * Heading fish = Heading.of("Fish", "Count");
 * for (Row row : InputFile.read(path).table(hints, day, fish).rows()) {
 *   LocalDate date = row.get(day).date(year);
 *   Integer count = row.get(fish).wholeOrNull();
 * }
 * }</pre>
 *
 * <p>What cannot be read for certain is refused, with the file, tab, row, column and cause.
 */
package org.towerlog.app.platform.tables;
