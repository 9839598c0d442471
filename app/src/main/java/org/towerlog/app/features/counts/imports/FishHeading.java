package org.towerlog.app.features.counts.imports;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says of a column of fish, such as "Kings up", "LBank" or "Count".
 *
 * @param species null when each row says its own, or the file has one
 * @param section null when each row says its own, or the column is for the whole river
 * @param jacks whether these are jacks, to be added to the adults
 */
record FishHeading(
    @Nullable String species, @Nullable String section, Direction direction, boolean jacks) {

  enum Direction {
    NET,
    UP,
    DOWN
  }

  /** Whether the two would count some of the same fish. */
  boolean overlaps(FishHeading other) {
    return jacks == other.jacks
        && (species == null || other.species == null || species.equals(other.species))
        && (section == null || other.section == null || section.equals(other.section))
        && (direction == other.direction
            || direction == Direction.NET
            || other.direction == Direction.NET);
  }

  /** Whether this is a part of what the other sums, as "chum up" is of "chum". */
  boolean isPartOf(FishHeading other) {
    return overlaps(other)
        && (other.species == null || species != null)
        && (other.section == null || section != null)
        && (other.direction == Direction.NET || direction != Direction.NET)
        && direction != Direction.DOWN
        && !equals(other);
  }

  /** The role that {@code --map} knows it by. */
  String role() {
    String way = direction == Direction.NET ? null : direction.name().toLowerCase(Locale.ROOT);
    String role =
        Stream.of(species, section, way, jacks ? "jacks" : null)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return role.isEmpty() ? "count" : role;
  }
}
