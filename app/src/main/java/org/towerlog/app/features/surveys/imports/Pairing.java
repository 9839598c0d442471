package org.towerlog.app.features.surveys.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.surveys.Specimen;

/**
 * Stored fish matched one to one with a file's. Two are taken for the same fish when they have the
 * same sex and length, and differ in nothing that both give.
 */
record Pairing(List<Pair> pairs, List<Specimen> onlyOld, List<Specimen> onlyNew) {

  record Pair(Specimen old, Specimen fresh) {
    /** All that either says of the fish. */
    Specimen joined() {
      return new Specimen(
          either(Specimen::date),
          either(Specimen::reach),
          old.sex(),
          old.lengthMm(),
          either(Specimen::age),
          either(Specimen::card),
          either(Specimen::position),
          either(Specimen::note));
    }

    private <T> @Nullable T either(Function<Specimen, @Nullable T> field) {
      T value = field.apply(fresh);
      return value == null ? field.apply(old) : value;
    }
  }

  static Pairing of(List<Specimen> old, List<Specimen> fresh) {
    Map<String, List<Specimen>> waiting = new LinkedHashMap<>();
    old.forEach(fish -> waiting.computeIfAbsent(build(fish), b -> new ArrayList<>()).add(fish));
    List<Pair> pairs = new ArrayList<>();
    List<Specimen> left = pair(waiting, fresh, Specimen::equals, pairs);
    left = pair(waiting, left, Pairing::agree, pairs);
    return new Pairing(pairs, waiting.values().stream().flatMap(List::stream).toList(), left);
  }

  private static List<Specimen> pair(
      Map<String, List<Specimen>> waiting,
      List<Specimen> fresh,
      BiPredicate<Specimen, Specimen> same,
      List<Pair> pairs) {
    List<Specimen> left = new ArrayList<>();
    for (Specimen fish : fresh) {
      List<Specimen> alike = waiting.getOrDefault(build(fish), List.of());
      OptionalInt at =
          IntStream.range(0, alike.size()).filter(i -> same.test(alike.get(i), fish)).findFirst();
      if (at.isPresent()) {
        pairs.add(new Pair(alike.remove(at.getAsInt()), fish));
      } else {
        left.add(fish);
      }
    }
    return left;
  }

  private static String build(Specimen fish) {
    return fish.sex() + fish.lengthMm();
  }

  private static boolean agree(Specimen a, Specimen b) {
    return fits(a.date(), b.date())
        && fits(a.reach(), b.reach())
        && fits(a.age(), b.age())
        && fits(a.card(), b.card())
        && fits(a.position(), b.position());
  }

  private static boolean fits(@Nullable Object a, @Nullable Object b) {
    return a == null || b == null || a.equals(b);
  }
}
