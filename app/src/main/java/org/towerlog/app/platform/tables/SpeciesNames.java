package org.towerlog.app.platform.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.store.site.Site;

/** The names, short forms and codes by which files speak of species. */
public final class SpeciesNames {
  private static final Map<String, String> USUAL =
      index(
          "chinook king kings chin chnk chk ck tshawytscha 410",
          "sockeye red reds sock nerka 420",
          "coho cohos silver silvers kisutch 430",
          "pink pinks humpy humpies gorbuscha 440",
          "chum chums dog dogs keta 450",
          "steelhead sthd 540",
          "dolly dollies malma 530",
          "grayling",
          "whitefish",
          "rainbow",
          "pike");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})"
              + "|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  private SpeciesNames() {}

  private static Map<String, String> index(String... species) {
    Map<String, String> usual = new HashMap<>();
    for (String names : species) {
      List<String> all = List.of(names.split(" "));
      all.forEach(name -> usual.put(name, all.get(0)));
    }
    return Map.copyOf(usual);
  }

  /** The words of a heading or a name, in lower case. "SalchaKing_2024" has three. */
  public static List<String> words(String text) {
    return BETWEEN_WORDS.splitAsStream(text).map(Heading::key).filter(w -> !w.isEmpty()).toList();
  }

  /** The usual name for a word such as "Kings" or "410"; any other word as it is. */
  public static String usual(String word) {
    String key = Heading.key(word).replaceFirst("(?<=.)salmon$", "");
    return USUAL.getOrDefault(key, key);
  }

  /** Every spelling of a species, its own first. */
  public static List<String> spellings(String species) {
    String usual = usual(species);
    Stream<String> others =
        USUAL.keySet().stream().filter(n -> usual.equals(USUAL.get(n)) && !isCode(n)).sorted();
    return Stream.concat(Stream.of(species), others).distinct().toList();
  }

  /** The usual names of the well-known species that a text speaks of. */
  public static Set<String> mentioned(String text) {
    List<String> words = words(text);
    return words.stream()
        .filter(word -> words.size() == 1 || !isCode(word))
        .map(SpeciesNames::usual)
        .filter(USUAL::containsKey)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean isCode(String word) {
    return Character.isDigit(word.charAt(0));
  }

  /** The site's name for the species that the whole text names, such as "King salmon". */
  public static Optional<String> find(Site site, String text) {
    String usual = usual(text);
    return site.findSpecies(text)
        .or(() -> site.species().stream().filter(own -> usual(own).equals(usual)).findFirst());
  }
}
