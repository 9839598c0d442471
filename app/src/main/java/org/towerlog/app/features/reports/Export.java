package org.towerlog.app.features.reports;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.towerlog.app.features.reports.exports.SeasonTables;

/**
 * Text files that belong together, by name.
 *
 * @param warnings what the files could not hold
 */
public record Export(Map<String, String> files, List<String> warnings) {

  public static Export tables(SiteYear report) {
    Map<String, String> files = new LinkedHashMap<>();
    SeasonTables.of(report).forEach((name, table) -> files.put(name + ".csv", table.csvFile()));
    return new Export(files, List.of());
  }

  /** The files, and any warnings as one more. */
  byte[] zip() throws IOException {
    Map<String, String> all = new LinkedHashMap<>(files);
    if (!warnings.isEmpty()) {
      all.put("READ-ME.txt", String.join("\r\n", warnings) + "\r\n");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : all.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
