package org.towerlog.app.features.sites;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Site;

/** Reads a site's settings as people type them. */
final class SiteText {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,10})(?:-|–|to)(\\d{1,10})");

  private SiteText() {}

  static String lower(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** The word that takes a setting away. */
  static boolean none(String text) {
    return text.isBlank() || lower(text).equals("none");
  }

  static List<String> names(List<String> written) {
    return written.size() == 1 && none(written.get(0))
        ? List.of()
        : written.stream().map(SiteText::lower).toList();
  }

  /** A short name from a full one: "Salcha River" gives salcha. */
  static String idFrom(String name) {
    String plain = lower(Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", ""));
    return plain.replaceAll("\\s+river$", "").replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
  }

  static Goal goal(String text) {
    Matcher range = RANGE.matcher(text.replaceAll("[\\s,]", ""));
    if (!range.matches()) {
      throw new Refused("goal", "must be a range such as 3300-6500, not '" + text + "'.");
    }
    return new Goal(Long.parseLong(range.group(1)), Long.parseLong(range.group(2)));
  }

  static ZoneId zone(String text) {
    try {
      return ZoneId.of(text);
    } catch (DateTimeException e) {
      throw new Refused(
          "zone", "must be a time zone such as America/Anchorage, not '" + text + "'.");
    }
  }

  static MonthDay seasonStart(@Nullable String text) {
    try {
      return text == null ? Site.NEW_YEAR : MonthDay.parse("--" + text);
    } catch (DateTimeException e) {
      throw new Refused(
          "season start", "must be a month and day such as 09-01, not '" + text + "'.");
    }
  }
}
