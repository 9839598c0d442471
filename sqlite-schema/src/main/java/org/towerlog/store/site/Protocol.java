package org.towerlog.store.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.IntStream;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * How a site counts in a season. A site's own record keeps only the first four of these, which
 * every release knows; {@link SeasonProtocol} keeps them all.
 *
 * @param periodMinutes the length of each hour's count
 * @param shifts the equal shifts in a count day
 * @param sections the parts of the river that are counted apart; empty when it is counted whole
 * @param usableClarity the worst clarity under which a count is used
 * @param hours those outside them are neither asked for nor missed
 * @param dayStart the hour at which a count day starts. The day is named for the date of its end.
 * @param uncountedShare the share of a day's fish that pass outside the counting hours; 0 if it is
 *     not given
 */
@JsonIncludeProperties({"periodMinutes", "shifts", "sections", "usableClarity"})
public record Protocol(
    int periodMinutes,
    int shifts,
    List<String> sections,
    int usableClarity,
    CountingHours hours,
    int dayStart,
    Fill fill,
    double uncountedShare,
    Gear gear) {
  public static final Protocol STANDARD = new Protocol(20, 3, List.of(), 3);

  /** A day needs hours that hold a quarter of its fish. */
  private static final double MOST_UNCOUNTED = 0.75;

  public Protocol {
    Require.between("period", periodMinutes, 1, 60);
    Require.between("usable clarity", usableClarity, 1, 5);
    Require.between("day start", dayStart, 0, 23);
    Require.present("hours", hours);
    Require.present("fill", fill);
    Require.present("gear", gear);
    sections = Site.names("sections", sections, 6);
    if (!List.of(1, 2, 3, 4, 6).contains(shifts)) {
      throw new Refused("shifts", "must be 1, 2, 3, 4 or 6, not " + shifts + ".");
    }
    if (!(uncountedShare >= 0 && uncountedShare <= MOST_UNCOUNTED)) {
      throw new Refused(
          "uncounted share",
          "must be from 0 to %s, such as 0.04 for 4%%, not %s."
              .formatted(MOST_UNCOUNTED, uncountedShare));
    }
  }

  /** A tower that counts around the clock, from midnight, and fills by shift means. */
  @JsonCreator
  public Protocol(
      @JsonProperty("periodMinutes") int periodMinutes,
      @JsonProperty("shifts") int shifts,
      @JsonProperty("sections") List<String> sections,
      @JsonProperty("usableClarity") int usableClarity) {
    this(
        periodMinutes,
        shifts,
        sections,
        usableClarity,
        CountingHours.ALL,
        0,
        Fill.SHIFT_MEAN,
        0,
        Gear.TOWER);
  }

  public Protocol withFill(Fill other) {
    return new Protocol(
        periodMinutes,
        shifts,
        sections,
        usableClarity,
        hours,
        dayStart,
        other,
        uncountedShare,
        gear);
  }

  /** The parts that a site's own record keeps, with the usual values for the rest. */
  public Protocol basicParts() {
    return new Protocol(periodMinutes, shifts, sections, usableClarity);
  }

  /** The sections that each hour needs a count of. The whole river's name is empty. */
  public List<String> countedSections() {
    return sections.isEmpty() ? List.of("") : sections;
  }

  public int hoursPerShift() {
    return 24 / shifts;
  }

  /** Whether a count is expected in this hour of the clock. */
  public boolean counts(int hour) {
    return hours.contains(hour);
  }

  /** Only people who look into the water rate its clarity. */
  public boolean asksClarity() {
    return gear == Gear.TOWER;
  }

  /** The place of an hour of the clock in its count day, from 0 to 23. */
  public int placeOf(int hour) {
    return Math.floorMod(hour - dayStart, 24);
  }

  /** The hour of the clock at a place in the count day. */
  public int hourAt(int place) {
    return (dayStart + place) % 24;
  }

  /** The shift of an hour of the clock, counted from 1. */
  public int shiftOf(int hour) {
    return placeOf(hour) / hoursPerShift() + 1;
  }

  /** A shift's counting hours on the clock, in order. A shift that lies outside them has none. */
  public List<Integer> hoursOfShift(int shift) {
    return IntStream.range((shift - 1) * hoursPerShift(), shift * hoursPerShift())
        .map(this::hourAt)
        .filter(this::counts)
        .boxed()
        .toList();
  }
}
