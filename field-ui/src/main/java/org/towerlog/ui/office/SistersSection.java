package org.towerlog.ui.office;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/** The rivers that name a sister, and whether their laptops get its estimates. */
public record SistersSection(List<Pair> pairs) implements View {
  /**
   * One pair.
   *
   * @param action what an admin can do: {@code allow}, {@code withdraw}, or nothing if null
   */
  public record Pair(
      String site,
      String sister,
      String names,
      boolean sent,
      String why,
      @Nullable String action) {}
}
