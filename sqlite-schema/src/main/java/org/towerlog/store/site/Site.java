package org.towerlog.store.site;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Records;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * A place where fish are counted.
 *
 * @param zone the time zone of its dates and hours, whatever zone a computer is in
 * @param goals the escapement goal of each species that has one
 * @param stations the names of its sonar stations
 * @param sister a site whose run rises and falls with this one's
 * @param seasonStart the day on which one year's season ends and the next one's begins: 1 January,
 *     unless the run crosses the new year
 * @param timeline the protocols and goals of all its seasons, which are records of their own.
 *     {@code protocol} and {@code goals} are those of one season: see {@link #in}.
 */
@JsonIgnoreProperties("timeline")
public record Site(
    String id,
    String name,
    ZoneId zone,
    List<String> species,
    Map<String, Goal> goals,
    Protocol protocol,
    List<String> stations,
    @Nullable String sister,
    MonthDay seasonStart,
    Timeline timeline)
    implements Entry {

  public static final Kind<Site> KIND = new Kind<>("site", Site.class);
  public static final String KEY = "site";
  public static final MonthDay NEW_YEAR = MonthDay.of(1, 1);

  public Site {
    Require.id("site id", id);
    name = Require.text("name", name, Require.NAME);
    Require.present("zone", zone);
    species = names("species", species, 8);
    stations = names("stations", stations, 8);
    goals = Collections.unmodifiableMap(new TreeMap<>(Require.present("goals", goals)));
    Require.present("protocol", protocol);
    Require.present("season start", seasonStart);
    if (species.isEmpty()) {
      throw new Refused("species", "needs at least one name, such as chinook.");
    }
    for (String fish : goals.keySet()) {
      if (!species.contains(fish)) {
        throw new Refused("goal", "names '" + fish + "', which is not among the site's species.");
      }
    }
    if (sister != null && Require.id("sister", sister).equals(id)) {
      throw new Refused("sister", "must be another site.");
    }
  }

  /** A site whose protocol and goals are the same in every season. */
  @JsonCreator
  public Site(
      @JsonProperty("id") String id,
      @JsonProperty("name") String name,
      @JsonProperty("zone") ZoneId zone,
      @JsonProperty("species") List<String> species,
      @JsonProperty("goals") Map<String, Goal> goals,
      @JsonProperty("protocol") Protocol protocol,
      @JsonProperty("stations") List<String> stations,
      @JsonProperty("sister") @Nullable String sister,
      @JsonProperty("seasonStart") MonthDay seasonStart) {
    this(id, name, zone, species, goals, protocol, stations, sister, seasonStart, Timeline.NONE);
  }

  /** This site with the protocol and goals of a season. */
  public Site in(int year) {
    if (timeline.equals(Timeline.NONE)) {
      return this;
    }
    Map<String, Goal> then = timeline.goals(year, goals);
    then.keySet().retainAll(species);
    return with(then, timeline.protocol(year, protocol), timeline);
  }

  /** This site with the protocol and goals of a count day's season. */
  public Site on(LocalDate day) {
    return in(seasonOf(day));
  }

  /** This site with its timeline as the records have it. Choose a season with {@link #in}. */
  public Site withTimeline(Records records) {
    return with(goals, protocol, Timeline.read(records, id));
  }

  /** This site with another's name, zone, species, stations, sister and start of the year. */
  public Site withDetails(Site other) {
    Map<String, Goal> kept = new TreeMap<>(goals);
    kept.keySet().retainAll(other.species);
    return other.with(kept, protocol, timeline);
  }

  /** This site with another's protocol and goals, wherever its timeline sets none. */
  public Site withProtocolAndGoals(Site other) {
    Map<String, Goal> kept = new TreeMap<>(other.goals);
    kept.keySet().retainAll(species);
    return with(kept, other.protocol, timeline);
  }

  private Site with(Map<String, Goal> newGoals, Protocol newProtocol, Timeline newTimeline) {
    return new Site(
        id, name, zone, species, newGoals, newProtocol, stations, sister, seasonStart, newTimeline);
  }

  static List<String> names(String field, List<String> names, int most) {
    Require.present(field, names).forEach(name -> Require.id(field, name));
    if (Set.copyOf(names).size() < names.size()) {
      throw new Refused(field, "has the same name twice.");
    }
    if (names.size() > most) {
      throw new Refused(field, "must be at most " + most + " names.");
    }
    return List.copyOf(names);
  }

  /** The site's own name for a species, whatever its letter case. "King" is Chinook. */
  public Optional<String> findSpecies(String written) {
    String lower = written.strip().toLowerCase(Locale.ROOT);
    return Stream.of(lower, lower.equals("king") ? "chinook" : lower)
        .filter(species::contains)
        .findFirst();
  }

  /** As {@link #findSpecies}, but refuses a species that the site does not count. */
  public String requireSpecies(String written) {
    return findSpecies(written)
        .orElseThrow(
            () ->
                new Refused(
                    "species",
                    "'%s' is not counted at %s, which has %s."
                        .formatted(written, id, String.join(", ", species))));
  }

  public Site withGoal(String fish, Goal goal) {
    Map<String, Goal> changed = new TreeMap<>(goals);
    changed.put(fish, goal);
    return with(changed, protocol, timeline);
  }

  /** The count day of an hour on the site's clock. A day is named for the date on which it ends. */
  public LocalDate dayOf(LocalDate date, int hour) {
    int start = dayStart(date.plusDays(1));
    return start > 0 && hour >= start ? date.plusDays(1) : date;
  }

  /** The count day of a time on the site's clock. */
  public LocalDate dayOf(LocalDateTime time) {
    return dayOf(time.toLocalDate(), time.getHour());
  }

  /** When a count day starts, on the site's clock. */
  public LocalDateTime startOf(LocalDate day) {
    int start = dayStart(day);
    return start == 0 ? day.atStartOfDay() : day.minusDays(1).atTime(start, 0);
  }

  /** The start of an hour of the clock within a count day. */
  public LocalDateTime timeOf(LocalDate day, int hour) {
    LocalDateTime start = startOf(day);
    return start.plusHours(Math.floorMod(hour - start.getHour(), 24));
  }

  /** The starts of a count day's 24 hours, in order, whether or not they are counting hours. */
  public List<LocalDateTime> hoursOf(LocalDate day) {
    return Stream.iterate(startOf(day), time -> time.plusHours(1)).limit(24).toList();
  }

  private int dayStart(LocalDate day) {
    return timeline.dayStart(seasonOf(day), protocol.dayStart());
  }

  /** The year whose season the date lies in. */
  public int seasonOf(LocalDate date) {
    return date.isBefore(firstDay(date.getYear())) ? date.getYear() - 1 : date.getYear();
  }

  /** The first date that can belong to the year's season. */
  public LocalDate firstDay(int year) {
    return seasonStart.atYear(year);
  }

  /** The last date that can belong to the year's season. */
  public LocalDate lastDay(int year) {
    return firstDay(year + 1).minusDays(1);
  }

  /** The date on which a day of the calendar falls in the year's season. */
  public LocalDate dateIn(int year, MonthDay day) {
    return day.atYear(day.isBefore(seasonStart) ? year + 1 : year);
  }

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public String period() {
    return "";
  }
}
