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
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/**
 * Leaves out the files that are named for another river. It knows the other sites and the sister
 * site. It also guesses from the files: beside SalchaKing.csv, a ChenaKing.csv of the same kind
 * shows that Chena is a river.
 */
final class OtherRivers {
  private static final Pattern NO_RIVER =
      Pattern.compile(
          "\\d+|.{1,2}|all|both|total|copy|backup|old|new|final|raw|data|more|extra|daily|hourly|clarity|water|tower|sonar|weir"
              + "|left|right|north|south|east|west|early|late|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?");

  private final Site site;
  private final Set<String> known = new TreeSet<>();
  private final Set<String> guessed = new TreeSet<>();

  OtherRivers(Site site, List<Site> sites, List<SortedFile> files) {
    this.site = site;
    sites.stream()
        .filter(other -> !other.id().equals(site.id()))
        .forEach(other -> known.addAll(Clues.namesOf(other)));
    Stream.ofNullable(site.sister()).forEach(known::add);
    List<List<String>> paths =
        files.stream()
            .filter(one -> !one.kinds().isEmpty())
            .map(one -> Clues.in(SortedFile.ids(one.kinds()) + "/" + one.file().path()).words())
            .toList();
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
                      && !site.stations().contains(word)
                      && !NO_RIVER.matcher(word).matches()
                      && SpeciesNames.mentioned(word).isEmpty())
          .forEach(guessed::add);
    }
  }

  private static List<String> without(List<String> words, int place) {
    List<String> rest = new ArrayList<>(words);
    rest.set(place, "");
    return rest;
  }

  /**
   * The file, left out if its name is another river's, or its nearest folder's that names a river.
   */
  SortedFile sift(SortedFile one) {
    for (String name : one.chosen() ? List.<String>of() : one.file().names()) {
      Clues clues = Clues.in(name);
      Optional<String> river =
          Stream.concat(known.stream(), guessed.stream()).filter(clues::says).findFirst();
      if (clues.names(site)) {
        return one;
      }
      if (river.isPresent()) {
        SortedFile out =
            SortedFile.leftOut(
                one.file(), "it is named for another river, " + Words.name(river.get()));
        return known.contains(river.get()) || one.kinds().isEmpty() ? out : out.inDoubt();
      }
    }
    return one;
  }
}
