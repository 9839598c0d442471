/**
 * The one reader that every importer uses, for tables as people save them. It finds the headings,
 * applies what the user has said of columns, codes and rows, and hands out cells.
 *
 * <pre>{@code
 * Heading fish = Heading.of("Fish", "Count");
 * for (Row row : InputFile.read(path).table(hints, Headings.DATE, fish).rows()) {
 *   LocalDate date = row.get(Headings.DATE).date(year);
 *   Integer count = row.get(fish).wholeOrNull();
 * }
 * }</pre>
 *
 * <p>What cannot be read for certain is refused, with the file, tab, row, column and cause. Where
 * an answer would lift the refusal, it is a {@link TableQuestion}.
 */
package org.towerlog.app.platform.tables;
