package org.towerlog.app.features.surveys.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Change;
import org.towerlog.store.Refused;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.ui.Words;

/**
 * A season's imported fish after one more file. Fish have no names, so a file that holds all the
 * stored fish of its days is a later copy, and one that holds only stored fish is an earlier copy.
 * Any other may be a correction or a further sample, and only the user knows which.
 *
 * @param changes what became of each of the file's fish
 * @param removed how many stored fish gave way
 */
record CarcassMerge(List<Specimen> fish, List<Change> changes, int removed) {

  /** What to do with a file that is neither an earlier nor a later copy. */
  enum Overlap {
    ASK,
    REPLACE,
    ADD
  }

  static CarcassMerge of(
      SeasonKey season, List<Specimen> stored, List<Specimen> file, Overlap overlap) {
    Set<@Nullable LocalDate> days = new HashSet<>();
    file.forEach(fish -> days.add(fish.date()));
    Predicate<Specimen> covered =
        fish ->
            !file.isEmpty()
                && (fish.date() == null || days.contains(null) || days.contains(fish.date()));
    Pairing pairing = Pairing.of(stored.stream().filter(covered).toList(), file);
    if (overlap == Overlap.ADD && !pairing.onlyNew().isEmpty()) {
      return new CarcassMerge(
          Stream.concat(stored.stream(), file.stream()).toList(),
          Collections.nCopies(file.size(), Change.ADDED),
          0);
    }
    if (overlap == Overlap.ASK && !pairing.onlyOld().isEmpty() && !pairing.onlyNew().isEmpty()) {
      throw question(season, pairing);
    }
    List<Specimen> fish = new ArrayList<>(stored.stream().filter(covered.negate()).toList());
    List<Change> changes =
        new ArrayList<>(Collections.nCopies(pairing.onlyNew().size(), Change.ADDED));
    fish.addAll(pairing.onlyNew());
    for (Pairing.Pair pair : pairing.pairs()) {
      fish.add(pair.joined());
      changes.add(pair.joined().equals(pair.old()) ? Change.UNCHANGED : Change.CHANGED);
    }
    if (overlap == Overlap.REPLACE) {
      return new CarcassMerge(fish, changes, pairing.onlyOld().size());
    }
    fish.addAll(pairing.onlyOld());
    return new CarcassMerge(fish, changes, 0);
  }

  private static Refused question(SeasonKey season, Pairing pairing) {
    return new Refused(
        ("%s %s at %s: %s fish imported earlier are not in this file, and %s in this file are new."
                + " Choose what the file is: a correction, to replace the earlier fish (--overlap"
                + " replace), or a further sample, to add to them (--overlap add).")
            .formatted(
                season.year(),
                season.species(),
                season.site().id(),
                Words.fish(pairing.onlyOld().size()),
                Words.fish(pairing.onlyNew().size())));
  }
}
