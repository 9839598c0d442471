package org.towerlog.app.platform.tables;

/** The usual spellings of the columns that many kinds of table have. */
public final class Headings {
  /** Also found where the month and the day, or the day of the year, have columns of their own. */
  public static final Heading DATE =
      Heading.of(
          "Date",
          "Count date",
          "Sample date",
          "Survey date",
          "Observation date",
          "Obs date",
          "Passage date",
          "Date counted",
          "Date sampled",
          "Sampling date",
          "Collection date",
          "Event date",
          "Start date",
          "Date time",
          "Timestamp",
          "Dates",
          "Day");

  public static final Heading YEAR =
      Heading.of(
          "Year", "Yr", "Sample year", "Count year", "Run year", "Return year", "Survey year");
  public static final Heading MONTH = Heading.of("Month", "Mon", "Mo", "Mm");
  public static final Heading DAY = Heading.of("Day", "Day of month", "Dd", "Dy");
  public static final Heading DAY_OF_YEAR =
      Heading.of("Day of year", "DOY", "Julian", "Julian day", "Julian date", "Jday", "Yday");
  public static final Heading RIVER =
      Heading.of(
          "River",
          "Site",
          "Location",
          "Stream",
          "Count location",
          "Weir",
          "Creek",
          "System",
          "River name",
          "Site name",
          "Location name",
          "Stream name",
          "Weir name",
          "Waterbody");
  public static final Heading SPECIES =
      Heading.of(
          "Species",
          "Species name",
          "Common name",
          "Spp",
          "Sp",
          "Fish species",
          "Salmon species",
          "Species code",
          "Species ID");
  public static final Heading NOTE =
      Heading.of("Note", "Notes", "Comments", "Comment", "Remarks", "Remark");

  private Headings() {}
}
