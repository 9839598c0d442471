package org.towerlog.app.features.imports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.store.site.Site;

/**
 * Tells which files are named for another river. It knows the other sites and the sister site. It
 * also learns from the files: beside SalchaKing.csv, ChenaKing.csv shows that Chena is a river.
 */
final class OtherRivers {
  private static final Pattern NO_RIVER =
      Pattern.compile("\\d+|all|both|total|copy|backup|old|new|final|raw|data");

  private final Site site;
  private final Set<String> others = new TreeSet<>();

  OtherRivers(Site site, List<Site> sites, List<SentFile> files) {
    this.site = site;
    sites.stream()
        .filter(other -> !other.id().equals(site.id()))
        .forEach(other -> others.addAll(Clues.namesOf(other)));
    Stream.ofNullable(site.sister()).forEach(others::add);
    List<List<String>> paths = files.stream().map(file -> Clues.in(file.path()).words()).toList();
    Set<List<String>> ours = new HashSet<>();
    List<String> names = Clues.namesOf(site);
    for (List<String> path : paths) {
      IntStream.range(0, path.size())
          .filter(i -> names.contains(path.get(i)))
          .forEach(i -> ours.add(without(path, i)));
    }
    for (List<String> path : paths) {
      IntStream.range(0, path.size())
          .filter(i -> ours.contains(without(path, i)))
          .mapToObj(path::get)
          .filter(
              word ->
                  !names.contains(word)
                      && !NO_RIVER.matcher(word).matches()
                      && SpeciesNames.mentioned(word).isEmpty())
          .forEach(others::add);
    }
  }

  private static List<String> without(List<String> words, int place) {
    List<String> rest = new ArrayList<>(words);
    rest.set(place, "");
    return rest;
  }

  /** The other river that the file's name gives, or its nearest folder's that names a river. */
  Optional<String> of(SentFile file) {
    for (String name : file.names()) {
      Clues clues = Clues.in(name);
      Optional<String> other = others.stream().filter(clues::says).findFirst();
      if (clues.names(site) || other.isPresent()) {
        return other.filter(river -> !clues.names(site));
      }
    }
    return Optional.empty();
  }
}
