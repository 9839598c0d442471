package org.towerlog.app.platform.tables.formats;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.towerlog.store.Refused;

/** Reads comma-, semicolon- or tab-separated text into a sheet. */
final class DelimitedText {
  private static final int SAMPLE = 1 << 15;

  private DelimitedText() {}

  static Grid read(String name, EncodedText text) {
    SheetLines lines = new SheetLines();
    int row = 0;
    try (MeteredReader reader = new MeteredReader(text.open(), name)) {
      char separator = Separator.of(sample(name, text));
      CSVFormat format =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(separator)
              .setTrailingData(true)
              .setIgnoreSurroundingSpaces(true)
              .get();
      for (CSVRecord record : CSVParser.parse(reader, format)) {
        reader.sinceLastRow = 0;
        lines.add(name, ++row, record.toList());
      }
      boolean endsInMidLine = reader.last != '\n' && reader.last != '\r';
      return new Grid("", lines.take(), separator, endsInMidLine);
    } catch (IOException | UncheckedIOException e) {
      throw new Refused(
          name + ", row " + (row + 1) + ": a quotation mark is opened and never closed.");
    }
  }

  private static String sample(String name, EncodedText text) throws IOException {
    char[] start = new char[SAMPLE];
    String sample;
    try (Reader reader = new BufferedReader(text.open())) {
      sample = new String(start, 0, Math.max(0, reader.read(start)));
    }
    if (Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)").matcher(sample).lookingAt()) {
      throw new Refused(
          name + " is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV.");
    }
    return sample;
  }

  /** Stops the parser from gathering one endless row in memory. */
  private static final class MeteredReader extends FilterReader {
    private final String name;
    private int sinceLastRow;
    private char last;

    MeteredReader(Reader in, String name) {
      super(in);
      this.name = name;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (sinceLastRow > Limits.ROW_CHARACTERS) {
        throw Limits.exceeded(
            name,
            Limits.ROW_CHARACTERS,
            "characters a row (a quotation mark that is never closed has this effect too)");
      }
      int n = super.read(buffer, offset, length);
      if (n > 0) {
        sinceLastRow += n;
        last = buffer[offset + n - 1];
      }
      return n;
    }
  }
}
