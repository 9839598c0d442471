package org.towerlog.app.server.office.publish;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Report;

/**
 * All the figures that are published of a site: the signed-off days of its latest season that has
 * any, and the years before it. It holds no name of a person, and no note.
 *
 * @param year null while no day is signed off
 */
record PublicSeason(
    String site,
    String river,
    boolean preliminary,
    Instant asOf,
    @Nullable Integer year,
    List<Species> species) {

  /**
   * One species.
   *
   * @param total what may be claimed from the days below
   * @param minimum whether the total is to be read as "at least"
   * @param missingDays how many days before the last are not among them, or have no estimate
   * @param caution whether the office's own pages give a caution with the total
   * @param rank null unless no day is missing
   */
  record Species(
      String species,
      @Nullable Double goalLower,
      @Nullable Double goalUpper,
      @Nullable Double total,
      boolean minimum,
      int missingDays,
      boolean caution,
      @Nullable String rank,
      List<SignedDay> days,
      List<OtherYear> otherYears) {}

  /**
   * A day as {@code daily} gives it, but that the running total is of the signed-off days alone.
   */
  record SignedDay(
      LocalDate date,
      String method,
      @Nullable Double estimate,
      @Nullable Double se,
      @Nullable Double cumulative) {}

  /**
   * An earlier year.
   *
   * @param toDate its fish by the date of the last signed-off day
   * @param wholeToDate false if it has a gap by then, so that the figure is a minimum
   * @param whole false if the total is only a minimum
   */
  record OtherYear(
      int year, double toDate, boolean wholeToDate, @Nullable Double total, boolean whole) {}

  /** The days of every species, for a spreadsheet. */
  Report days() {
    record Row(String species, SignedDay day) {}
    return Report.rows(
            species.stream()
                .flatMap(one -> one.days().stream().map(day -> new Row(one.species(), day)))
                .toList())
        .field("site", row -> site)
        .field("species", Row::species)
        .field("date", row -> row.day().date())
        .field("method", row -> row.day().method())
        .field("estimate", row -> row.day().estimate())
        .field("se", 1, row -> row.day().se())
        .field("cumulative", row -> row.day().cumulative())
        .field("status", row -> "preliminary")
        .build();
  }
}
