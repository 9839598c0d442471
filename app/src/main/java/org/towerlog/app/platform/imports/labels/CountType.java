package org.towerlog.app.platform.imports.labels;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.tables.SpeciesNames;

/** What a row's fish are, as a column of types or methods says. */
public enum CountType {
  NOT_PASSAGE("down ?stream|\\bd(ow)?n\\b|mort|dead|carcass|kelt|smolt|juvenile|\\bfry\\b|harvest"),
  SONAR("^s$|sonar|didson|\\baris\\b|bendix"),
  TOWER("^v$|visual|tower"),
  ESTIMATED("^(0|e|i|model)$|calculat|estimat|interpolat|extrapolat|imput|modell?ed"),
  COUNTED(
      "^(n|none)$|undocumented|imported|\\bcounted\\b|^counts?$|\\blive\\b|observed|actual|\\bdirect\\b|weir"
          + "|video|camera|\\bup\\b|up ?stream|^(escapement|passage|daily)( count)?$|^adults?$");

  /** The meanings that a user may give a code. */
  public static final List<String> MEANINGS =
      List.of("counted", "estimated", "tower", "sonar", Mapping.IGNORE);

  /** Jacks and handled fish may be counted with the rest or not, and a total repeats other rows. */
  private static final Pattern IN_DOUBT =
      Pattern.compile(
          "jack|total|cumul|brood|take|remov|below|sacrific|releas|sampl|\\b(not|no|un)\\b");

  private final Pattern words;

  CountType(String words) {
    this.words = Pattern.compile(words);
  }

  /** Whether a text under an unknown heading can be nothing but a type. */
  static boolean isOnlyAType(String text) {
    return text.length() > 2
        && of(text).isPresent()
        && SpeciesNames.words(text).stream()
            .allMatch(word -> of(word).isPresent() || word.matches("value|migration|fish|stream"));
  }

  /** Empty if the text must be asked about. */
  public static Optional<CountType> of(String text) {
    String plain = String.join(" ", SpeciesNames.words(text.replaceFirst("^0[.,]0+$", "0")));
    if (plain.matches(".*(interpolat|extrapolat|imput).*") && !IN_DOUBT.matcher(plain).find()) {
      return Optional.of(ESTIMATED);
    }
    return IN_DOUBT.matcher(plain).find()
        ? Optional.empty()
        : Stream.of(values()).filter(type -> type.words.matcher(plain).find()).findFirst();
  }
}
