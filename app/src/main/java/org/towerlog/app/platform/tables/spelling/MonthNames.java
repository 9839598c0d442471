package org.towerlog.app.platform.tables.spelling;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Month names and their abbreviations: English, and those that other spreadsheets write. */
final class MonthNames {
  private static final int SHORTEST = 3;

  private static final Pattern NO_LETTER = Pattern.compile("\\P{L}");

  private MonthNames() {}

  static @Nullable Month find(String name) {
    String key = key(name);
    if (key.length() < SHORTEST) {
      return null;
    }
    for (Month month : Month.values()) {
      if (month.name().regionMatches(true, 0, key, 0, key.length())) {
        return month;
      }
    }
    return OtherLanguages.MONTHS.get(key);
  }

  /** In lower case, without accents or a full stop. */
  private static String key(String name) {
    return NO_LETTER
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** Loaded only when a name is not English. */
  private static final class OtherLanguages {
    static final Map<String, Month> MONTHS = load();

    private static Map<String, Month> load() {
      Map<String, Month> months = new HashMap<>();
      for (String language : List.of("de", "fr", "es", "pt", "it", "nl", "sv", "da", "nb", "ru")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
            months.put(key(month.getDisplayName(style, Locale.forLanguageTag(language))), month);
          }
        }
      }
      return months;
    }
  }
}
