package org.towerlog.app.features.counts.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.CountType;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.site.Protocol;

/** Reads who watched, under what clarity, and whether the fish of a row make a count. */
final class RowWatches {
  static final Heading OBSERVER =
      Heading.of("Observer", "Initials", "Technician", "Observers", "Counter", "Tech", "Crew");
  static final Heading CLARITY =
      Heading.of("Clarity", "Water clarity", "Visibility", "Clarity rating", "Clarity code");
  static final Heading MISSED = Heading.of("Missed");

  private final Protocol protocol;
  private final RowFish fish;
  private final Function<Row, CountType> types;
  private final boolean hasMissed;

  /** Whether every row answers under "Missed", where an export has a reason or a blank. */
  private final boolean missedIsYesOrNo;

  /**
   * @param rows how many of the table's rows are read
   */
  RowWatches(
      Table table, int rows, Protocol protocol, RowFish fish, Function<Row, CountType> types) {
    this.protocol = protocol;
    this.fish = fish;
    this.types = types;
    hasMissed = table.has(MISSED);
    missedIsYesOrNo =
        hasMissed
            && !table.column(MISSED).anyCell(Cell::isBlank)
            && table.column(MISSED).values().size() < rows;
  }

  /** Adds the row's watch of each section to that section's. */
  void add(
      Row row,
      Effort.Span span,
      Map<String, RowFish.Fish> read,
      Map<String, List<Watch>> sections,
      Summary summary) {
    Rating rating = Rating.read(row.get(CLARITY), summary);
    String note = words(row.get(Headings.NOTE));
    if (!fish.isBlank(row) && CountCells.isFilledIn(row)) {
      summary.oddity(
          "A comment says that the hour was filled in by hand: used as a count, with the comment",
          row.where());
    }
    read.forEach(
        (section, its) -> {
          String missed = missed(row, rating, its, span, summary);
          if (missed.isEmpty()
              && rating.usable(protocol)
              && fish.lacksAny(section, its.bySpecies())) {
            summary.oddity(
                "A blank count under usable clarity: left missing, not read as 0", row.where());
          }
          sections
              .computeIfAbsent(section, s -> new ArrayList<>())
              .add(
                  new Watch(
                      row,
                      section,
                      span.start(),
                      span.minutes(),
                      its.bySpecies(),
                      rating.clarity(),
                      words(row.get(OBSERVER)),
                      note,
                      missed));
        });
  }

  /** Why the row's fish are not a count of its hour. They are then stored, but not used. */
  private String missed(
      Row row, Rating rating, RowFish.Fish its, Effort.Span span, Summary summary) {
    String written = row.get(MISSED).text();
    if (!written.isEmpty() && !(missedIsYesOrNo && written.matches("(?i)0|n|no|false|na"))) {
      return written;
    }
    if (rating.noCount() || Objects.equals(span.minutes(), 0.0)) {
      return Rating.NO_COUNT;
    }
    String why = "";
    if (!its.bySpecies().isEmpty() && !its.whole()) {
      why = "Only part of the river was counted";
    } else if (!its.bySpecies().isEmpty() && types.apply(row) == CountType.ESTIMATED) {
      why = "Estimated, and not counted";
    }
    if (!why.isEmpty()) {
      summary.oddity(why + ": stored, but not used", row.where());
    }
    return why;
  }

  /** R writes NA for a text that is not there. Towerlog's own export never does. */
  private String words(Cell cell) {
    String text = cell.text();
    return text.equals("NA") && (missedIsYesOrNo || !hasMissed) ? "" : text;
  }
}
