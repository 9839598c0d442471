package org.towerlog.app.platform.web;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/** The named values of a form or a query. A value that cannot be read is refused by name. */
public final class Values {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");

  private final Function<String, @Nullable String> source;

  public Values(Function<String, @Nullable String> source) {
    this.source = source;
  }

  /** The value without surrounding space, or null when it is absent or blank. */
  public @Nullable String optional(String name) {
    String value = source.apply(name);
    return value == null || value.isBlank() ? null : value.strip();
  }

  public String text(String name) {
    return Require.present(name, optional(name));
  }

  public boolean has(String name) {
    return optional(name) != null;
  }

  /** The items of a value such as "left bank, right bank", in lower case and with dashes. */
  public List<String> names(String name) {
    String value = optional(name);
    if (value == null) {
      return List.of();
    }
    return Stream.of(
            value.toLowerCase(Locale.ROOT).split(value.contains(",") ? "\\s*,\\s*" : "\\s+"))
        .map(item -> item.replaceAll("\\s+", "-"))
        .toList();
  }

  public int whole(String name) {
    return Require.present(name, optionalWhole(name));
  }

  public @Nullable Integer optionalWhole(String name) {
    String value = optional(name);
    if (value != null && !value.matches("-?(\\d{1,9}|\\d{1,3}(,\\d{3}){1,2})")) {
      throw new Refused(name, "must be a whole number, not '" + value + "'.");
    }
    return value == null ? null : Integer.valueOf(value.replace(",", ""));
  }

  public double decimal(String name) {
    return Require.present(name, optionalDecimal(name));
  }

  public @Nullable Double optionalDecimal(String name) {
    String value = optional(name);
    if (value != null && !NUMBER.matcher(value).matches()) {
      throw new Refused(name, "must be a number such as 12.5, not '" + value + "'.");
    }
    return value == null ? null : Double.valueOf(value);
  }

  public LocalDate date(String name) {
    return Require.present(name, optionalDate(name));
  }

  public @Nullable LocalDate optionalDate(String name) {
    String value = optional(name);
    try {
      return value == null ? null : Require.date(name, LocalDate.parse(value));
    } catch (DateTimeParseException e) {
      throw new Refused(name, "must be a date such as 2024-07-05, not '" + value + "'.");
    }
  }

  /** One of an enum's constants, in any letter case and with dashes; the default if absent. */
  public <E extends Enum<E>> E choice(String name, E otherwise) {
    String value = optional(name);
    E[] choices = otherwise.getDeclaringClass().getEnumConstants();
    for (E choice : choices) {
      if (value != null && choice.name().equalsIgnoreCase(value.replace('-', '_'))) {
        return choice;
      }
    }
    if (value != null) {
      throw new Refused(
          name, "must be one of " + Arrays.toString(choices).toLowerCase(Locale.ROOT) + ".");
    }
    return otherwise;
  }
}
