package org.towerlog.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a table a column at a time, for a page or for a report.
 *
 * @param <T> what each row is about
 * @param <H> a column's heading
 * @param <C> a cell
 */
public final class Grid<T, H, C extends @Nullable Object> {
  private final List<H> headings = new ArrayList<>();
  private final List<List<C>> rows;
  private final List<T> items;

  public Grid(List<T> items) {
    this.items = items;
    this.rows = items.stream().<List<C>>map(item -> new ArrayList<>()).toList();
  }

  public void add(H heading, Function<T, C> cell) {
    headings.add(heading);
    for (int row = 0; row < items.size(); row++) {
      rows.get(row).add(cell.apply(items.get(row)));
    }
  }

  public List<H> headings() {
    return List.copyOf(headings);
  }

  public List<List<C>> rows() {
    return rows;
  }
}
