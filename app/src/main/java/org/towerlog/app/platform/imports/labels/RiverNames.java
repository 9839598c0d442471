package org.towerlog.app.platform.imports.labels;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.store.site.Site;

/** Tells whether a name in a file is a site's. */
public final class RiverNames {
  private static final Set<String> GENERIC =
      Set.of("river", "r", "creek", "cr", "ck", "weir", "tower", "sonar", "the");

  /** With one of these, a river's name is that of another water: the Little Susitna. */
  private static final Set<String> ANOTHER_WATER =
      Set.of("little", "big", "fork", "north", "south", "east", "west", "upper", "lower", "middle");

  private static final Pattern A_RIVER = Pattern.compile("(?i).*\\w\\W+(river|creek)\\b.*");

  private static final Pattern A_PROJECT = Pattern.compile("(?i).{1,40}\\s(weir|tower|sonar)");

  private RiverNames() {}

  /** The names that fit the site best: in full, else but for "River", else with words to spare. */
  public static List<String> matching(Site site, Collection<String> names) {
    List<BiPredicate<String, String>> tests =
        List.of(
            (name, own) -> Heading.key(name).equals(Heading.key(own)),
            (name, own) -> key(name).equals(key(own)),
            (name, own) -> holds(name, own) || holds(own, name));
    for (BiPredicate<String, String> test : tests) {
      List<String> found =
          names.stream()
              .filter(name -> !name.isEmpty())
              .filter(name -> test.test(name, site.id()) || test.test(name, site.name()))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  public static boolean isCalled(Site site, String name) {
    return !name.isEmpty()
        && (key(name).equals(key(site.id())) || key(name).equals(key(site.name())));
  }

  /** Whether a name that is like the site's may be that of a fork or a namesake. */
  public static boolean mayBeAnother(Site site, String name) {
    List<String> own = words(site.id() + " " + site.name());
    return words(name).stream()
        .anyMatch(word -> ANOTHER_WATER.contains(word) && !own.contains(word));
  }

  /** Whether a text is plainly a river's name, as "Birch Creek" is and "Tower 2" is not. */
  public static boolean isRiver(String text) {
    return text.length() < 60 && A_RIVER.matcher(text).matches();
  }

  /** Whether a text is the name of a river, or of a project such as "Birch weir". */
  static boolean isPlace(String text) {
    return isRiver(text) || (A_PROJECT.matcher(text).matches() && !CountType.isOnlyAType(text));
  }

  /** A river's name without case, spacing or words such as "river", unless it has no others. */
  public static String key(String name) {
    List<String> words = words(name);
    return words.isEmpty() ? Heading.key(name) : String.join("", words);
  }

  private static boolean holds(String name, String part) {
    return !words(part).isEmpty() && words(name).containsAll(words(part));
  }

  private static List<String> words(String name) {
    return SpeciesNames.words(name).stream().filter(word -> !GENERIC.contains(word)).toList();
  }
}
