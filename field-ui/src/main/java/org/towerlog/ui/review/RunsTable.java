package org.towerlog.ui.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/** A row for each species. The species whose chart is shown has the current link. */
public record RunsTable(List<String> headings, List<Row> rows) implements View {
  public record Row(Link species, List<Cell> cells) {}

  /**
   * @param href the page that shows how it was reached
   */
  public record Cell(String value, String detail, @Nullable String href) {}
}
