package org.towerlog.app.platform.tables;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.spelling.DateOrder;
import org.towerlog.app.platform.tables.spelling.DecimalMark;
import org.towerlog.store.Refused;

/**
 * What the user has told us about a file. Null means "work it out, or ask".
 *
 * @param encoding used when the file has no byte-order mark
 * @param tab the name of the workbook's tab to read
 * @param subject the species that the whole file is read as, or empty. Answers are remembered for
 *     it.
 * @param reading where the reader finds remembered answers and leaves its remarks, in an import
 */
public record Hints(
    @Nullable DateOrder dates,
    @Nullable Charset encoding,
    @Nullable DecimalMark decimal,
    @Nullable String tab,
    Mapping mapping,
    String subject,
    @Nullable Reading reading) {
  public static final Hints NONE = new Hints(null, null, null, null, Mapping.NONE, "", null);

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
        tab == null || tab.isBlank() ? null : tab.strip(),
        Mapping.NONE,
        "",
        null);
  }

  /** These hints with more answers, which replace those that they contradict. */
  public Hints with(Mapping answers) {
    return new Hints(dates, encoding, decimal, tab, answers.over(mapping), subject, reading);
  }

  public Hints about(String species) {
    return new Hints(dates, encoding, decimal, tab, mapping, species, reading);
  }

  public Hints during(Reading notes) {
    return new Hints(dates, encoding, decimal, tab, mapping, subject, notes);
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
