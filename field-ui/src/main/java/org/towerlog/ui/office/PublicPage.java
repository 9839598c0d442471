package org.towerlog.ui.office;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;

/**
 * A river's page for anyone. It is a whole document, with none of the office's menu.
 *
 * @param updating whether newer records are still being worked in
 */
public record PublicPage(
    String river, String season, String asOf, boolean updating, String path, List<Run> runs)
    implements View {
  /**
   * One species.
   *
   * @param chart HTML that a template has already drawn, and so escaped
   */
  public record Run(
      String name,
      List<Figure> figures,
      boolean caution,
      String chart,
      DataTable days,
      @Nullable DataTable years) {}
}
