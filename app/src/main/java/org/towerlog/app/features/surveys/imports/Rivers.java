package org.towerlog.app.features.surveys.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.site.Site;

/** Decides which site each river named in a file belongs to. */
public final class Rivers {
  static final Heading HEADING = Heading.of("river", "site", "location", "stream");
  private static final Set<String> GENERIC = Set.of("river", "r", "creek");

  private final Map<String, Site> sites = new HashMap<>();
  private final SortedSet<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * @param chosen the only site to import to, or null for every site that the file names
   * @param river what the file calls the chosen site, if that cannot be worked out
   */
  Rivers(Table table, List<Site> all, @Nullable Site chosen, @Nullable String river) {
    table.rows().forEach(row -> named.add(row.get(HEADING).text()));
    if (named.size() > 1 && named.contains("")) {
      throw table.rows().stream()
          .map(row -> row.get(HEADING))
          .filter(Cell::isBlank)
          .findFirst()
          .orElseThrow()
          .refuse("the river is needed, as other rows name theirs");
    }
    if (chosen != null && river != null) {
      claim(chosen, name -> key(name).equals(key(river)));
    } else {
      all.forEach(site -> claim(site, name -> isCalled(site, name)));
      all.forEach(this::claimTheOnlyLikeness);
      if (chosen != null && sites.isEmpty() && distinct(name -> true) == 1) {
        claim(chosen, name -> true);
      }
    }
    sites.values().removeIf(site -> chosen != null && !site.equals(chosen));
    if (sites.isEmpty() && !named.isEmpty()) {
      throw table.refuse(noneFits(chosen));
    }
  }

  /** The row's site, or null when the row is to be left out. */
  @Nullable Site of(Row row) {
    return sites.get(row.get(HEADING).text().toLowerCase(Locale.ROOT));
  }

  /** Says which rivers went where, and which were left out. */
  void tell(Summary summary) {
    for (String name : named) {
      Site site = sites.get(name.toLowerCase(Locale.ROOT));
      if (site == null) {
        summary.fact(
            "The rows of " + name + " are left out: they belong to no site of this import.");
      } else if (!name.isEmpty() && !isCalled(site, name)) {
        summary.fact("The rows of " + name + " go to the site " + site.id() + ".");
      }
    }
  }

  private void claim(Site site, Predicate<String> test) {
    named.stream().filter(test).forEach(n -> sites.putIfAbsent(n.toLowerCase(Locale.ROOT), site));
  }

  /** "Salmon River (Pitka Fork)" is the site pitka, unless a second name has that word too. */
  private void claimTheOnlyLikeness(Site site) {
    Predicate<String> alike =
        name ->
            Stream.of(site.id(), site.name()).anyMatch(own -> holds(name, own) || holds(own, name));
    if (!sites.containsValue(site) && distinct(alike) == 1) {
      claim(site, alike);
    }
  }

  private long distinct(Predicate<String> test) {
    return named.stream().filter(test).map(Rivers::key).distinct().count();
  }

  private String noneFits(@Nullable Site chosen) {
    if (named.contains("")) {
      return "there is no column that names the river. Say which site it is with --site";
    }
    String rivers = "it holds " + named.stream().limit(10).collect(Collectors.joining(", "));
    return chosen == null
        ? rivers + ", and no site here has such a name. Add the site, or name it with --site"
        : rivers + ", but not " + chosen.name() + ". Say which river is this site's (--river NAME)";
  }

  private static boolean isCalled(Site site, String name) {
    return key(name).equals(key(site.id())) || key(name).equals(key(site.name()));
  }

  private static boolean holds(String name, String part) {
    return !words(part).isEmpty() && words(name).containsAll(words(part));
  }

  /** A river's name without case, spacing or the word "river". */
  public static String key(String name) {
    return String.join("", words(name));
  }

  private static List<String> words(String name) {
    return Pattern.compile("[^\\p{L}\\p{N}]+")
        .splitAsStream(name)
        .map(Heading::key)
        .filter(word -> !word.isEmpty() && !GENERIC.contains(word))
        .toList();
  }
}
