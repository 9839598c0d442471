package org.towerlog.app.features.sonar.files;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Make;
import org.towerlog.store.sonar.Mark;

/** Reads the manual-marking export that ARISFish and the DIDSON software write. */
final class MarkingExport {
  private static final Pattern FOOTER_KEY =
      Pattern.compile("(?i)\\b(Name|Date|Start|End)\\s*[:=][ \\t]*");

  private final ExportName name;
  private final ExportText text;
  private final List<MarkRow> rows = new ArrayList<>();

  /** For each source file of the footer, its values by key in lower case. */
  private final List<Map<String, String>> sources = new ArrayList<>();

  MarkingExport(ExportName name, ExportText text) {
    this.name = name;
    this.text = text;
    List<String> headings =
        text.hasHeadings() ? MarkRow.headings(text.lines.get(text.headingsAt)) : List.of();
    boolean inFooter = false;
    for (int at = 0; at < text.lines.size(); at++) {
      String line = text.lines.get(at).strip();
      inFooter |= Heading.key(line).equals("sourcefilekey");
      if (inFooter) {
        readFooter(line);
      } else if (at > text.headingsAt && !line.matches("(?i)[-=\\s\\x1a]*|\\*.*|END[\\s\\x1a]*")) {
        rows.add(new MarkRow(headings, line, at));
      }
    }
  }

  static boolean fits(ExportText text) {
    return text.has("Total Fish") || isBare(text);
  }

  /** Whether the file is the title, headings and rows alone, as automatic counters write it. */
  private static boolean isBare(ExportText text) {
    return text.hasHeadings()
        && text.lines.get(text.headingsAt).contains("Frame#")
        && text.lines.subList(0, text.headingsAt).stream()
            .anyMatch(line -> line.strip().startsWith("***"))
        && text.lines.subList(0, text.headingsAt).stream()
            .noneMatch(line -> line.contains("Total Fish"));
  }

  private void readFooter(String line) {
    List<MatchResult> keys = FOOTER_KEY.matcher(line).results().toList();
    for (int k = 0; k < keys.size(); k++) {
      String key = keys.get(k).group(1).toLowerCase(Locale.ROOT);
      if (sources.isEmpty() || sources.get(sources.size() - 1).containsKey(key)) {
        sources.add(new HashMap<>());
      }
      int end = k + 1 < keys.size() ? keys.get(k + 1).start() : line.length();
      sources.get(sources.size() - 1).put(key, line.substring(keys.get(k).end(), end).strip());
    }
  }

  /**
   * One recording, or one for each source file when the export spans several.
   *
   * @param seconds how long a recording ran, if the file does not say
   */
  List<Found> read(String station, LengthUnit unit, @Nullable Integer seconds) {
    List<Draft> drafts = new ArrayList<>();
    for (Map<String, String> source :
        sources.isEmpty() ? List.of(Map.<String, String>of()) : sources) {
      drafts.add(draft(source));
    }
    int fish = 0;
    for (MarkRow row : rows) {
      int file = drafts.size() == 1 ? 1 : Objects.requireNonNullElse(row.whole("file"), 0);
      if (file < 1 || file > drafts.size()) {
        throw new Refused(
            "a fish belongs to source file "
                + row.cell("file")
                + ", which the footer does not list.");
      }
      Draft draft = drafts.get(file - 1);
      Mark mark = row.mark(unit);
      draft.add(mark, row.whole("frame"));
      draft.date = draft.date == null ? Spelling.date(row.cell("date")) : draft.date;
      fish += mark.count();
    }
    if (isBare(text)) {
      drafts.forEach(Draft::dropDummyTimes);
    } else {
      checkTotal(fish, drafts.get(0));
    }
    drafts.stream()
        .filter(draft -> draft.seconds == null)
        .forEach(draft -> draft.seconds = seconds);
    String path = sources.isEmpty() ? "" : sources.get(0).getOrDefault("name", "");
    return drafts.stream().map(draft -> draft.finish(station, path)).toList();
  }

  private Draft draft(Map<String, String> source) {
    Draft draft = new Draft(name);
    boolean alone = sources.size() <= 1;
    LocalDate date = Spelling.date(source.getOrDefault("date", ""));
    LocalTime start = Spelling.time(source.getOrDefault("start", ""));
    draft.date = date == null || (alone && draft.date != null) ? draft.date : date;
    draft.start = alone && draft.start != null ? draft.start : start;
    draft.end = Spelling.time(source.getOrDefault("end", ""));
    draft.reviewer = text.get("Editor ID").isEmpty() ? draft.reviewer : text.get("Editor ID");
    if (alone) {
      readHeader(draft);
    }
    return draft;
  }

  private void readHeader(Draft draft) {
    Integer total = Spelling.seconds(text.get("Total Time"));
    Integer expected = Spelling.seconds(text.get("Expected Time"));
    draft.seconds = total == null || (name.condensed() && expected != null) ? expected : total;
    Double frames = Spelling.number(text.get("Total Frames"));
    if (frames != null && frames > 0 && total != null && total > 0 && !name.condensed()) {
      draft.framesPerSecond = frames / total;
    }
  }

  /** DIDSON's totals can disagree with its rows. ARISFish's do only when the file is cut short. */
  private void checkTotal(int fish, Draft draft) {
    Double total = Spelling.number(text.get("Total Fish"));
    if (total == null && rows.isEmpty()) {
      throw new Refused(
          "it lists no fish and gives no total, so it is not taken as a count of zero.");
    }
    if (total != null && total > 0 && !text.hasHeadings()) {
      throw new Refused(
          "its header says that it has fish, but it has no headings (Dir, Time) to list them under.");
    }
    if (total == null || total == fish || total == rows.size()) {
      return;
    }
    String disagreement =
        "its header says %d fish, but it lists %d".formatted(total.intValue(), fish);
    if (total > fish && sources.isEmpty() && (rows.isEmpty() || name.make() == Make.ARIS)) {
      throw new Refused(
          disagreement + " and has no footer. It seems to be cut short; export it again.");
    }
    draft.notes.add(Found.Note.totalsDisagree(disagreement));
  }
}
