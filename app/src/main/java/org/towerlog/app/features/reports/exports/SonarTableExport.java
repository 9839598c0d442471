package org.towerlog.app.features.reports.exports;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.reports.Export;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.ui.Words;

/**
 * The agency's compiled sonar table, a file for each station: a row for each mark, or one row of NA
 * for a recording with none. Columns that Towerlog does not keep, such as range, are NA.
 */
public final class SonarTableExport {
  private static final List<String> HEADINGS =
      List.of(
          (",Date,Temp,StartTime,EndTime,Duration,FileName,File,Total,Frame#,Dir,R(m),Theta,Length,dR(cm),"
                  + "L/dR,Aspect,Time,Date,Pan,Tilt,Roll,Species,Motion,Motion2,Q,N")
              .split(","));
  private static final CSVFormat AS_R_WRITES =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').setNullString("NA").get();
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
  private static final DateTimeFormatter HALF_DAY =
      DateTimeFormatter.ofPattern("hh:mm:ss", Locale.ROOT);

  private SonarTableExport() {}

  public static Export of(SiteYear report) throws IOException {
    Map<String, List<SonarRecording>> stations =
        SonarLog.of(report.workspace(), report.site(), report.year()).recordings().stream()
            .collect(
                Collectors.groupingBy(SonarRecording::station, TreeMap::new, Collectors.toList()));
    if (stations.isEmpty()) {
      throw new Refused(
          report.site().name() + " has no sonar recordings in " + report.year() + ".");
    }
    Map<String, String> files = new LinkedHashMap<>();
    for (Map.Entry<String, List<SonarRecording>> station : stations.entrySet()) {
      String name = Words.name(report.site().id()) + " " + Words.name(station.getKey());
      files.put(
          name + " " + report.year() + ".csv",
          table(report.year() + " " + name, station.getValue()));
    }
    return new Export(files, List.of());
  }

  private static String table(String folder, List<SonarRecording> recordings) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, AS_R_WRITES)) {
      csv.printRecord(HEADINGS);
      int number = 0;
      for (SonarRecording recording : recordings) {
        for (int i = 0; i < Math.max(1, recording.marks().size()); i++) {
          @Nullable Object[] row = recording(folder, recording);
          row[0] = ++number;
          if (i < recording.marks().size()) {
            mark(row, recording, i);
          }
          csv.printRecord(Arrays.asList(row));
        }
      }
    }
    return text.toString();
  }

  private static @Nullable Object[] recording(String folder, SonarRecording recording) {
    @Nullable Object[] row = new Object[HEADINGS.size()];
    LocalTime start = recording.start();
    Integer seconds = recording.seconds();
    row[HEADINGS.indexOf("Date")] = recording.date();
    row[HEADINGS.indexOf("StartTime")] = start == null ? "NA:NA:NA" : TIME.format(start);
    if (start != null && seconds != null) {
      // The sonar's programs name a recording's last second: 20 minutes end at 19:59.
      LocalTime end = start.plusSeconds(seconds);
      row[HEADINGS.indexOf("EndTime")] =
          HALF_DAY.format(end.getSecond() == 0 ? end.minusSeconds(1) : end);
      row[HEADINGS.indexOf("Duration")] = Math.round(seconds / 60.0);
    }
    // With its folder first, no name can be taken for a spreadsheet's formula.
    row[HEADINGS.indexOf("FileName")] = folder + "/" + fileName(folder, recording);
    row[HEADINGS.indexOf("File")] = 1;
    return row;
  }

  private static String fileName(String folder, SonarRecording recording) {
    if (recording.file() != null) {
      return recording.file();
    }
    LocalTime start = recording.start();
    String when = start == null ? "#" + recording.label() : TIME.format(start).replace(":", "");
    return "FCe_" + folder + "_" + recording.date() + "_" + when + "_ID_.txt";
  }

  private static void mark(@Nullable Object[] row, SonarRecording recording, int index) {
    Mark mark = recording.marks().get(index);
    LocalTime time = mark.time();
    LocalTime start = recording.start();
    boolean pastMidnight = start != null && time != null && start.getHour() - time.getHour() > 12;
    row[HEADINGS.indexOf("Total")] = index + 1;
    row[HEADINGS.indexOf("Dir")] =
        switch (mark.direction()) {
          case UP -> "Up";
          case DOWN -> "Down";
          case UNKNOWN -> "??";
        };
    row[HEADINGS.indexOf("Length")] = BigDecimal.valueOf(mark.lengthMm(), 1);
    row[HEADINGS.indexOf("Time")] = time == null ? null : TIME.format(time);
    row[HEADINGS.lastIndexOf("Date")] = recording.date().plusDays(pastMidnight ? 1 : 0);
    row[HEADINGS.indexOf("N")] = mark.count();
  }
}
