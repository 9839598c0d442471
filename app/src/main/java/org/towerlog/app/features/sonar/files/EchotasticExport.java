package org.towerlog.app.features.sonar.files;

import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Make;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;

/** Reads Echotastic's export: a header of keys, then tab-separated marks. */
final class EchotasticExport {
  private static final double MOST_MINUTES = SonarRecording.LONGEST_SECONDS / 60.0;

  private final ExportName name;
  private final ExportText text;
  private final List<String> headings;
  private final List<Integer> rows;

  EchotasticExport(ExportName name, ExportText text) {
    this.name = name;
    this.text = text;
    headings =
        text.hasHeadings() ? cells(text.headingsAt).stream().map(Heading::key).toList() : List.of();
    rows =
        IntStream.range(text.headingsAt + 1, text.lines.size())
            .filter(at -> !text.lines.get(at).isBlank())
            .boxed()
            .toList();
  }

  static boolean fits(ExportText text) {
    return text.has("Total Number Of Marks");
  }

  /** The unit is null to tell metres from centimetres by the lengths themselves. */
  Found read(String station, @Nullable LengthUnit given) {
    Draft draft = new Draft(name);
    draft.date = Optional.ofNullable(Spelling.date(text.get("Date"))).orElse(draft.date);
    draft.start = Optional.ofNullable(Spelling.time(text.get("Start Time"))).orElse(draft.start);
    Double minutes = Spelling.number(text.get("Total Time"));
    draft.seconds = minutes == null ? null : (int) Math.round(60 * minutes);
    String source = text.get("File Name");
    draft.make =
        (source + name.name()).toLowerCase(Locale.ROOT).contains(".ddf") ? Make.DIDSON : Make.ARIS;
    checkTotal(draft);
    LengthUnit unit =
        given == null ? LengthUnit.fitting(rows.stream().map(this::length).toList()) : given;
    if (unit == null) {
      throw new Refused(
          "are its lengths in metres or centimetres? They fit neither. Say which (--length-unit).");
    }
    for (int at : rows) {
      draft.add(mark(at, draft.start, unit), null);
      draft.reviewer = cell(at, "operator").isEmpty() ? draft.reviewer : cell(at, "operator");
    }
    return draft.finish(station, source);
  }

  private void checkTotal(Draft draft) {
    Double total = Spelling.number(text.get("Total Number Of Marks"));
    if (total == null || total == rows.size()) {
      return;
    }
    String disagreement =
        "its header says %d marks, but it lists %d".formatted(total.intValue(), rows.size());
    if (total > rows.size()) {
      throw new Refused(disagreement + ". It seems to be cut short; export it again.");
    }
    draft.notes.add(Found.Note.totalsDisagree(disagreement));
  }

  private Mark mark(int at, @Nullable LocalTime start, LengthUnit unit) {
    Double minutes = Spelling.number(cell(at, "time"));
    if (minutes == null || minutes < 0 || minutes > MOST_MINUTES) {
      throw ExportText.refuse(
          at, "Time", cell(at, "time"), "this must be the minutes since the start");
    }
    Mark.Way direction = Spelling.direction(cell(at, "direction").replaceFirst("\\.0+$", ""));
    if (direction == null) {
      throw ExportText.refuse(at, "Direction", cell(at, "direction"), "this must be 1 or -1");
    }
    return new Mark(
        start == null ? null : start.plusSeconds((long) (60 * minutes + 1e-6)),
        unit.toMm(length(at)),
        direction,
        1);
  }

  private double length(int at) {
    String cell = cell(at, "length");
    Double length = Spelling.noNumber(cell) ? Double.valueOf(0) : Spelling.number(cell);
    if (length == null || length < 0) {
      throw ExportText.refuse(at, "Length", cell, "this is not a fish's length");
    }
    return length;
  }

  private String cell(int at, String heading) {
    List<String> cells = cells(at);
    int column = headings.indexOf(heading);
    return column < 0 || column >= cells.size() ? "" : cells.get(column).strip();
  }

  private List<String> cells(int at) {
    String line = text.lines.get(at);
    return List.of(line.contains("\t") ? line.split("\t", -1) : line.strip().split(" +", -1));
  }
}
