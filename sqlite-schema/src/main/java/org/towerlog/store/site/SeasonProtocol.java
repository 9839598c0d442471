package org.towerlog.store.site;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * The parts of a site's {@link Protocol} that were set from a season on. Each holds until a later
 * season sets it, and one that is null stays as it was. This is a record of its own so that it
 * outlives a correction of the site by a release that does not know it.
 *
 * @param fromYear the first season that it holds for, or {@link Timeline#START}
 */
public record SeasonProtocol(
    int fromYear,
    @Nullable Integer periodMinutes,
    @Nullable Integer shifts,
    @Nullable List<String> sections,
    @Nullable Integer usableClarity,
    @Nullable CountingHours hours,
    @Nullable Integer dayStart,
    @Nullable Fill fill,
    @Nullable Double uncountedShare,
    @Nullable Gear gear)
    implements Entry {

  public static final Kind<SeasonProtocol> KIND =
      new Kind<>("season-protocol", SeasonProtocol.class);

  public SeasonProtocol {
    Require.between("year", fromYear, Timeline.START, 2200);
    Protocol usual = Protocol.STANDARD;
    Protocol checked =
        new Protocol(
            or(periodMinutes, usual.periodMinutes()),
            or(shifts, usual.shifts()),
            or(sections, usual.sections()),
            or(usableClarity, usual.usableClarity()),
            usual.hours(),
            or(dayStart, usual.dayStart()),
            usual.fill(),
            or(uncountedShare, usual.uncountedShare()),
            usual.gear());
    sections = sections == null ? null : checked.sections();
  }

  /** Sets every part. */
  public static SeasonProtocol whole(int fromYear, Protocol protocol) {
    return new SeasonProtocol(
        fromYear,
        protocol.periodMinutes(),
        protocol.shifts(),
        protocol.sections(),
        protocol.usableClarity(),
        protocol.hours(),
        protocol.dayStart(),
        protocol.fill(),
        protocol.uncountedShare(),
        protocol.gear());
  }

  /** Sets the parts in which the second protocol differs from the first. */
  public static SeasonProtocol between(int fromYear, Protocol before, Protocol after) {
    return new SeasonProtocol(
        fromYear,
        changed(before, after, Protocol::periodMinutes),
        changed(before, after, Protocol::shifts),
        changed(before, after, Protocol::sections),
        changed(before, after, Protocol::usableClarity),
        changed(before, after, Protocol::hours),
        changed(before, after, Protocol::dayStart),
        changed(before, after, Protocol::fill),
        changed(before, after, Protocol::uncountedShare),
        changed(before, after, Protocol::gear));
  }

  public Protocol applyTo(Protocol before) {
    return new Protocol(
        or(periodMinutes, before.periodMinutes()),
        or(shifts, before.shifts()),
        or(sections, before.sections()),
        or(usableClarity, before.usableClarity()),
        or(hours, before.hours()),
        or(dayStart, before.dayStart()),
        or(fill, before.fill()),
        or(uncountedShare, before.uncountedShare()),
        or(gear, before.gear()));
  }

  /** Whether it sets no part at all. */
  public boolean setsNothing() {
    return equals(between(fromYear, Protocol.STANDARD, Protocol.STANDARD));
  }

  private static <T> T or(@Nullable T set, T otherwise) {
    return Objects.requireNonNullElse(set, otherwise);
  }

  private static <T> @Nullable T changed(
      Protocol before, Protocol after, Function<Protocol, T> part) {
    return part.apply(before).equals(part.apply(after)) ? null : part.apply(after);
  }

  @Override
  public String key() {
    return Integer.toString(fromYear);
  }

  @Override
  public String period() {
    return "";
  }
}
