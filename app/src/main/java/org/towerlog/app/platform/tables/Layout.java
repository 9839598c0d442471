package org.towerlog.app.platform.tables;

import java.util.List;
import java.util.stream.Stream;

/**
 * The columns that an import reads. A table is found by those that are required, and all are
 * offered when the user is asked which column is which.
 */
public record Layout(List<Heading> required, List<Heading> optional) {
  public static Layout of(Heading... required) {
    return new Layout(List.of(required), List.of());
  }

  /** This layout, with more columns that are read if they are there. */
  public Layout with(Heading... more) {
    return with(List.of(more));
  }

  public Layout with(List<Heading> more) {
    return new Layout(required, Stream.concat(optional.stream(), more.stream()).toList());
  }

  public List<Heading> all() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }
}
