package org.towerlog.ui.kit;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/** Rows under headings. The first cell of a row names it. A wide table scrolls within itself. */
public record DataTable(String caption, List<Heading> headings, List<List<Cell>> rows)
    implements View {

  /** A column's heading. Numbers are set to the right. */
  public record Heading(String text, boolean numeric) {}

  /** A cell's text, perhaps as a link. */
  public record Cell(String text, @Nullable String href) {}

  public static <T> Builder<T> of(String caption, List<T> items) {
    return new Builder<>(caption, items);
  }

  /** This table less the columns that have nothing in any row: blank, a dash or "unknown". */
  public DataTable withoutEmptyColumns() {
    Set<String> nothing = Set.of("", "–", "unknown");
    List<Integer> kept =
        IntStream.range(0, headings.size())
            .filter(
                i ->
                    i == 0
                        || rows.isEmpty()
                        || rows.stream()
                            .anyMatch(row -> !nothing.contains(row.get(i).text().strip())))
            .boxed()
            .toList();
    return new DataTable(
        caption,
        kept.stream().map(headings::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  /** Makes a table a column at a time. */
  public static final class Builder<T> {
    private final String caption;
    private final Grid<T, Heading, Cell> grid;

    private Builder(String caption, List<T> items) {
      this.caption = caption;
      this.grid = new Grid<>(items);
    }

    public Builder<T> text(String heading, Function<T, String> text) {
      return add(new Heading(heading, false), item -> new Cell(text.apply(item), null));
    }

    public Builder<T> number(String heading, Function<T, String> text) {
      return add(new Heading(heading, true), item -> new Cell(text.apply(item), null));
    }

    public Builder<T> link(String heading, Function<T, String> text, Function<T, String> href) {
      return add(new Heading(heading, false), item -> new Cell(text.apply(item), href.apply(item)));
    }

    private Builder<T> add(Heading heading, Function<T, Cell> column) {
      grid.add(heading, column);
      return this;
    }

    public DataTable build() {
      return new DataTable(caption, grid.headings(), grid.rows());
    }
  }
}
