package org.towerlog.app.features.counts.imports;

import java.time.LocalTime;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.tower.Passage;

/**
 * What one row says of one stretch of watching, at one section.
 *
 * @param minutes null for the protocol's period
 * @param missed why no count was made, or empty
 */
record Watch(
    Row row,
    String section,
    LocalTime start,
    @Nullable Double minutes,
    Map<String, Passage> fish,
    @Nullable Integer clarity,
    String observer,
    String note,
    String missed) {

  boolean isEmpty() {
    return fish.isEmpty() && missed.isEmpty() && clarity == null;
  }

  boolean isUsable(Protocol protocol) {
    return !fish.isEmpty()
        && missed.isEmpty()
        && (clarity == null || clarity <= protocol.usableClarity());
  }

  /** Whether the other only repeats this one. */
  boolean isRepeatedBy(Watch other) {
    return equals(
        new Watch(
            row,
            section,
            start,
            other.minutes,
            other.fish,
            other.clarity,
            other.observer,
            other.note,
            other.missed));
  }

  /** This watch and another, as one of the given length under the worse clarity. */
  Watch plus(Watch other, @Nullable Double both) {
    Map<String, Passage> sum = new TreeMap<>(fish);
    other.fish.forEach((species, passage) -> sum.merge(species, passage, Watch::sum));
    return new Watch(
        row,
        section,
        start,
        both,
        sum,
        Stream.of(clarity, other.clarity)
            .filter(Objects::nonNull)
            .max(Integer::compare)
            .orElse(null),
        join(observer, other.observer, ", "),
        join(note, other.note, "\n"),
        join(missed, other.missed, "\n"));
  }

  static Passage sum(Passage a, Passage b) {
    return new Passage(a.up() + b.up(), a.down() + b.down());
  }

  private static String join(String a, String b, String between) {
    if (b.isEmpty() || (between + a + between).contains(between + b + between)) {
      return a;
    }
    return a.isEmpty() ? b : a + between + b;
  }
}
