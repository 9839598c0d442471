package org.towerlog.app.platform.imports;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.store.site.Site;

/** What a file's name, a folder, a tab or a title says of river, species, year and station. */
public final class Clues {

  private static final Set<String> ANY_RIVER =
      Set.of("river", "r", "creek", "cr", "lake", "weir", "tower", "sonar");

  /** A shorter name, such as "ten", turns up inside other words by chance. */
  private static final int DISTINCTIVE = 5;

  private final List<String> words;

  private Clues(List<String> words) {
    this.words = words;
  }

  public static Clues in(String text) {
    return new Clues(SpeciesNames.words(text));
  }

  /** The words, in lower case: "SalchaKing_2024" has three. */
  public List<String> words() {
    return words;
  }

  /** Whether the text has this name, such as a station's, in any case and with any punctuation. */
  public boolean says(String name) {
    List<String> wanted = in(name).words;
    String joined = String.join("", wanted);
    return !wanted.isEmpty()
        && (Collections.indexOfSubList(words, wanted) >= 0
            || (joined.length() >= DISTINCTIVE
                && words.stream().anyMatch(word -> word.startsWith(joined))));
  }

  /** Whether the text names the site, by its id or by its name without "River" and the like. */
  public boolean names(Site site) {
    return namesOf(site).stream().anyMatch(this::says);
  }

  /** The site's id and name, each without the words that any river may have. */
  public static List<String> namesOf(Site site) {
    return Stream.of(site.id(), site.name())
        .map(
            name ->
                String.join(
                    " ",
                    in(name).words.stream().filter(word -> !ANY_RIVER.contains(word)).toList()))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * The species that the text names: the site's own, and any other that is well known. A word of
   * the site's own name, as in "King Salmon River", names none.
   */
  public List<String> species(Site site) {
    List<String> own = in(site.id() + " " + site.name()).words;
    List<String> rest =
        words.stream()
            .filter(word -> !own.contains(word))
            .map(word -> word.startsWith(site.id()) ? word.substring(site.id().length()) : word)
            .toList();
    Clues without = new Clues(rest);
    Stream<String> known =
        SpeciesNames.mentioned(String.join(" ", rest)).stream()
            .map(usual -> SpeciesNames.find(site, usual).orElse(usual));
    return Stream.concat(
            site.species().stream()
                .filter(
                    species ->
                        without.says(species)
                            || rest.stream().anyMatch(word -> word.endsWith(species))),
            known)
        .distinct()
        .toList();
  }

  /** The years that the text names. */
  public List<Integer> years() {
    return words.stream()
        .filter(word -> word.matches("(19[5-9]|20\\d)\\d"))
        .map(Integer::valueOf)
        .distinct()
        .toList();
  }
}
