package org.towerlog.app.platform.tables;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;

/**
 * What the user has told us about a file. Null means "work it out, or ask".
 *
 * @param encoding used when the file has no byte-order mark
 * @param tab the name of the workbook's tab to read
 */
public record Hints(
    @Nullable DateOrder dates,
    @Nullable Charset encoding,
    @Nullable DecimalMark decimal,
    @Nullable String tab) {
  public static final Hints NONE = new Hints(null, null, null, null);

  /** Reads the choices as a form or a command line spells them. Null or blank is no choice. */
  public static Hints parse(
      @Nullable String dates,
      @Nullable String encoding,
      @Nullable String decimal,
      @Nullable String tab) {
    return new Hints(
        choice(DateOrder.class, dates, "The date order must be dmy, mdy or ymd"),
        charset(encoding),
        choice(DecimalMark.class, decimal, "The decimal mark must be point or comma"),
        tab == null || tab.isBlank() ? null : tab.strip());
  }

  public Hints withDates(DateOrder order) {
    return new Hints(order, encoding, decimal, tab);
  }

  public Hints withTab(@Nullable String name) {
    return new Hints(dates, encoding, decimal, name);
  }

  private static <E extends Enum<E>> @Nullable E choice(
      Class<E> type, @Nullable String text, String rule) {
    if (text == null || text.isBlank()) {
      return null;
    }
    try {
      return Enum.valueOf(type, text.strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new Refused(rule + ", not \"" + text + "\".");
    }
  }

  private static @Nullable Charset charset(@Nullable String name) {
    if (name == null || name.isBlank()) {
      return null;
    }
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new Refused(
          "There is no encoding called \"" + name + "\". Try UTF-8, UTF-16 or windows-1252.");
    }
  }
}
