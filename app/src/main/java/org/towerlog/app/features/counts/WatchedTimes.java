package org.towerlog.app.features.counts;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towerlog.store.Refused;
import org.towerlog.store.tower.CountTimes;

/** The starts and lengths of an hour's counts, as one cell: {@code 07:12 (10 min); 07:40}. */
public final class WatchedTimes {
  private static final Pattern PART =
      Pattern.compile("(\\d{1,2}:[\\d:.]+)(?: \\((\\d{1,2}(?:\\.\\d+)?) min\\))?");

  private WatchedTimes() {}

  static String write(CountTimes times) {
    return times.parts().stream()
        .map(
            part ->
                part.start()
                    + (part.minutes() == null
                        ? ""
                        : " ("
                            + BigDecimal.valueOf(part.minutes())
                                .stripTrailingZeros()
                                .toPlainString()
                            + " min)"))
        .collect(Collectors.joining("; "));
  }

  /** Empty if the text is not written so. */
  public static Optional<List<CountTimes.Part>> parse(String text) {
    List<CountTimes.Part> parts = new ArrayList<>();
    for (String written : text.split(";", -1)) {
      Matcher part = PART.matcher(written.strip());
      if (!part.matches()) {
        return Optional.empty();
      }
      try {
        String start = part.group(1).replaceFirst("^\\d:", "0$0");
        parts.add(
            new CountTimes.Part(
                LocalTime.parse(start),
                part.group(2) == null ? null : Double.valueOf(part.group(2))));
      } catch (DateTimeParseException | Refused notATime) {
        return Optional.empty();
      }
    }
    return Optional.of(parts);
  }
}
