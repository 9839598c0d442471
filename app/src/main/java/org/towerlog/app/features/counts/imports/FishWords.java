package org.towerlog.app.features.counts.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.store.site.Site;

/** Reads headings as a site's species, sections and directions, in any order and spelling. */
final class FishWords {
  private static final List<String> BANKS =
      List.of("left", "right", "north", "south", "east", "west", "near", "far");
  private static final String COUNTED = "count counts counted fish salmon net raw observed";
  private static final String FILLERS =
      "species bank side no num number of n total adult adults passage";
  private static final Pattern LENGTH_OF_COUNT = Pattern.compile("\\d+min(ute)?s?");

  private enum Kind {
    SPECIES,
    SECTION,
    DIRECTION,
    JACKS,
    COUNTED,
    FILLER
  }

  private record Word(Kind kind, String meaning) {}

  private final Site site;
  private final List<String> sections;

  /** The longest first, so that "upstream" is not taken for "up". */
  private final Map<String, Word> words =
      new TreeMap<>(Comparator.comparing(String::length).reversed().thenComparing(w -> w));

  /** At a site that is counted whole, a file may still have a column for each bank. */
  FishWords(Site site, List<String> sections) {
    this.site = site;
    this.sections = sections;
    add(Kind.FILLER, "", FILLERS.split(" "));
    add(Kind.COUNTED, "", COUNTED.split(" "));
    add(Kind.JACKS, "", "jack", "jacks");
    add(Kind.DIRECTION, "UP", "up", "upstream", "upriver", "us");
    add(Kind.DIRECTION, "DOWN", "down", "downstream", "downriver", "dn", "ds");
    for (String section : sections.isEmpty() ? BANKS : sections) {
      String bank = section.replaceFirst("(?<=.)[-_]?bank$", "");
      add(Kind.SECTION, section, section, bank);
      if (BANKS.contains(bank) && !bank.equals("near")) {
        add(Kind.SECTION, section, bank.charAt(0) + "b", bank.charAt(0) + "bank");
      }
      if (bank.equals("left") || bank.equals("right")) {
        add(Kind.SECTION, section, bank.substring(0, 1));
      }
    }
    for (String species : site.species()) {
      add(Kind.SPECIES, species, SpeciesNames.spellings(species).toArray(String[]::new));
    }
    site.species().forEach(species -> add(Kind.SPECIES, species, species));
  }

  private void add(Kind kind, String meaning, String... spellings) {
    Stream.of(spellings).forEach(word -> words.put(Heading.key(word), new Word(kind, meaning)));
  }

  /** Empty if the text has any other word, as "Expanded count" has. */
  Optional<FishHeading> read(String text) {
    Map<Kind, String> said = new EnumMap<>(Kind.class);
    String rest = LENGTH_OF_COUNT.matcher(Heading.key(text)).replaceFirst("");
    while (!rest.isEmpty()) {
      String spelling = words.keySet().stream().filter(rest::startsWith).findFirst().orElse(null);
      Word word = spelling == null ? null : words.get(spelling);
      if (spelling == null
          || word == null
          || !said.computeIfAbsent(word.kind(), kind -> word.meaning()).equals(word.meaning())) {
        return Optional.empty();
      }
      rest = rest.substring(spelling.length());
    }
    said.remove(Kind.FILLER);
    return said.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FishHeading(
                said.get(Kind.SPECIES),
                said.get(Kind.SECTION),
                FishHeading.Direction.valueOf(said.getOrDefault(Kind.DIRECTION, "NET")),
                said.containsKey(Kind.JACKS)));
  }

  /** The section that a cell names, such as "LB". */
  Optional<String> section(String text) {
    return read(text)
        .filter(h -> h.species() == null && h.direction() == FishHeading.Direction.NET)
        .map(FishHeading::section);
  }

  /** The direction that a cell names. */
  Optional<FishHeading.Direction> direction(String text) {
    String spelled = text.matches("(?i)u") ? "up" : text.matches("(?i)d") ? "down" : text;
    return read(spelled)
        .filter(heading -> heading.species() == null && heading.section() == null)
        .map(FishHeading::direction)
        .filter(way -> way != FishHeading.Direction.NET || text.equalsIgnoreCase("net"));
  }

  /** The roles that the user may give a column of fish. */
  List<Heading> roles() {
    List<Heading> roles = new ArrayList<>();
    List<@Nullable String> parts = new ArrayList<>(sections);
    parts.add(0, null);
    List<@Nullable String> species = new ArrayList<>(site.species());
    species.add(null);
    for (String name : species) {
      for (String section : name == null ? parts.subList(0, 1) : parts) {
        for (FishHeading.Direction direction : FishHeading.Direction.values()) {
          roles.add(Heading.of(new FishHeading(name, section, direction, false).role()));
        }
      }
    }
    return roles;
  }
}
