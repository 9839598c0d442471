package org.towerlog.app.platform.changes;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Address;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.State;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;

/**
 * Where a move takes records: from one site to another, or along one site's wall clock. A shift in
 * time is for records whose key starts with their date, and then their hour if they have one.
 */
public record Shift(String from, String to, int years, int hours) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern WRITTEN =
      Pattern.compile("(\\S+) to (\\S+) ([-+]\\d{1,4})y ([-+]\\d{1,8})h");
  private static final int DATE = "2024-07-05".length();
  private static final int HOUR = "2024-07-05/14".length();

  public static Shift byHours(String site, int hours) {
    return new Shift(site, site, 0, hours);
  }

  public static Shift toSite(String from, String to) {
    return new Shift(from, to, 0, 0);
  }

  /** The shift in a change's name, or null if it made none. */
  static @Nullable Shift read(@Nullable String written) {
    Matcher m = WRITTEN.matcher(written == null ? "" : written);
    return m.matches()
        ? new Shift(
            m.group(1), m.group(2), Integer.parseInt(m.group(3)), Integer.parseInt(m.group(4)))
        : null;
  }

  /** As it stands in a change's name. */
  public String written() {
    return from + " to " + to + " " + signed(years) + "y " + signed(hours) + "h";
  }

  private static String signed(int number) {
    return (number < 0 ? "" : "+") + number;
  }

  Shift reversed() {
    return new Shift(to, from, -years, -hours);
  }

  public LocalDateTime apply(LocalDateTime time) {
    LocalDateTime shifted = time.plusYears(years);
    if (shifted.getDayOfMonth() != time.getDayOfMonth()) {
      throw new Refused(
          "%s cannot move to %d, which has no 29 February."
              .formatted(time.toLocalDate(), shifted.getYear()));
    }
    Require.date("The new date", shifted.plusHours(hours).toLocalDate());
    return shifted.plusHours(hours);
  }

  public Address apply(Address record) {
    String key = record.key();
    if (from.equals(to)) {
      boolean hourly = List.of(Count.KIND.name(), CountTimes.KIND.name()).contains(record.kind());
      int hour = hourly ? Integer.parseInt(key.substring(DATE + 1, HOUR)) : 0;
      LocalDateTime time = apply(LocalDate.parse(key.substring(0, DATE)).atTime(hour, 0));
      key =
          hourly
              ? Count.key(time.toLocalDate(), time.getHour(), "") + key.substring(HOUR)
              : time.toLocalDate() + key.substring(DATE);
    }
    return new Address(to, record.kind(), key);
  }

  /** What a record says once it has moved to the address. Fields of later releases stay. */
  public State apply(State state, Address movedTo) {
    if (!from.equals(to)) {
      return state;
    }
    String date = movedTo.key().substring(0, DATE);
    if (state.body() == null) {
      return new State(date, null, state.imported());
    }
    ObjectNode values = parse(state.body()).put("date", date);
    if (values.has("hour")) {
      values.put("hour", Math.floorMod(values.get("hour").asInt() + hours, 24));
    }
    for (JsonNode part : values.path("parts")) {
      LocalTime start = LocalTime.parse(part.path("start").asText()).plusHours(hours);
      ((ObjectNode) part).put("start", DateTimeFormatter.ISO_LOCAL_TIME.format(start));
    }
    return new State(date, values.toString(), state.imported());
  }

  /** A record's values, for changing some and leaving the others as they are written. */
  public static ObjectNode parse(String body) {
    try {
      return (ObjectNode) JSON.readTree(body);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
