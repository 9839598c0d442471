package org.towerlog.app.platform.imports.labels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.site.Site;

/** Reads the values of a column of species. */
final class SpeciesLabels {
  private static final Set<String> PLAIN =
      Set.of("salmon", "trout", "adult", "adults", "o", "oncorhynchus");
  private static final Pattern NOT_ADULTS =
      Pattern.compile("(?i)jack|smolt|juvenile|\\bfry\\b|kelt|parr|mort|carcass|down");
  private static final Pattern NO_SPECIES =
      Pattern.compile("(?i)\\P{L}*\\p{L}{0,3}\\P{L}*|salmon|fish|all\\b.*|total.*");

  private SpeciesLabels() {}

  static boolean isSpecies(String text) {
    return text.length() < 40
        && !Character.isDigit(text.charAt(0))
        && SpeciesNames.words(text).size() <= 3
        && SpeciesNames.mentioned(text).size() == 1;
  }

  /**
   * The wanted species that each value stands for. Values of other species are left out. Asks about
   * codes, about jacks, and where a species has several names, such as an early and a late run.
   */
  static Map<String, String> read(Table table, Column column, Site site, List<String> wanted) {
    Set<String> values = column.values().keySet();
    Map<String, String> species = new HashMap<>();
    Map<String, List<String>> qualified = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    for (String value : values) {
      Optional<String> named = named(site, value);
      if (named.isEmpty()) {
        if (isCode(value) && mayBeAmong(value, wanted)) {
          unknown.add(value);
        }
      } else if (wanted.contains(named.get()) && isPlain(site, value)) {
        species.put(value, named.get());
      } else if (wanted.contains(named.get())) {
        qualified.computeIfAbsent(named.get(), name -> new ArrayList<>()).add(value);
      }
    }
    qualified.forEach(
        (name, texts) -> {
          if (texts.size() == 1
              && !species.containsValue(name)
              && !NOT_ADULTS.matcher(texts.get(0)).find()) {
            species.put(texts.get(0), name);
          } else {
            unknown.addAll(texts);
          }
        });
    if (!unknown.isEmpty()) {
      throw table
          .ask()
          .codes(
              column, unknown, Stream.concat(wanted.stream(), Stream.of(Mapping.IGNORE)).toList());
    }
    return species;
  }

  /** The site's species that a text speaks of, if it speaks of one alone. */
  static Optional<String> named(Site site, String text) {
    Set<String> mentioned = SpeciesNames.mentioned(text);
    return SpeciesNames.find(site, text)
        .or(
            () ->
                mentioned.size() == 1
                    ? SpeciesNames.find(site, mentioned.iterator().next())
                    : Optional.empty());
  }

  /** The name of whatever species a text speaks of. Empty if it must be asked about. */
  static Optional<String> any(List<Site> sites, String text) {
    if (Cell.isMissing(text)) {
      return Optional.of("");
    }
    Set<String> mentioned = SpeciesNames.mentioned(text);
    return sites.stream()
        .flatMap(site -> site.findSpecies(text).stream())
        .findFirst()
        .or(
            () ->
                Optional.of(
                        mentioned.size() == 1
                            ? mentioned.iterator().next()
                            : SpeciesNames.usual(text))
                    .filter(name -> name.matches("[a-z][a-z0-9]{0,39}"))
                    .filter(name -> !isCode(text) && !NOT_ADULTS.matcher(text).find()));
  }

  private static boolean mayBeAmong(String value, List<String> wanted) {
    Set<String> mentioned = SpeciesNames.mentioned(value);
    return mentioned.isEmpty()
        || wanted.stream().map(SpeciesNames::usual).anyMatch(mentioned::contains);
  }

  private static boolean isCode(String value) {
    int mentioned = SpeciesNames.mentioned(value).size();
    return mentioned > 1
        || (mentioned == 0
            && (NO_SPECIES.matcher(value).matches() || NOT_ADULTS.matcher(value).find()));
  }

  private static boolean isPlain(Site site, String value) {
    return SpeciesNames.find(site, value).isPresent()
        || SpeciesNames.words(value).stream()
            .allMatch(word -> PLAIN.contains(word) || !SpeciesNames.mentioned(word).isEmpty());
  }
}
