package org.towerlog.ui.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.FormField;

/**
 * The files that are read as one, in a preview.
 *
 * @param problem why they cannot be read, or empty
 * @param form null once they are stored
 */
public record FileCard(
    String title,
    String files,
    List<Figure> figures,
    @Nullable Chart chart,
    List<String> lines,
    List<OddityList> oddities,
    String problem,
    @Nullable Form form)
    implements View {
  /**
   * What the user is asked, and may say.
   *
   * @param kept earlier answers that have no field of their own
   * @param reset the name of the button that forgets all answers
   */
  public record Form(
      List<FormField> asked,
      @Nullable ColumnQuestion table,
      List<FormField> options,
      List<Kept> kept,
      String reset) {}

  /** An earlier answer. */
  public record Kept(String name, String value) {}
}
