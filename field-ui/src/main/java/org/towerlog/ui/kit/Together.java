package org.towerlog.ui.kit;

import java.util.List;
import org.towerlog.ui.View;

/** Views that stand together. */
public record Together(Layout layout, List<View> parts) implements View {
  /** How they are laid out. */
  public enum Layout {
    FIGURES,
    COLUMNS
  }

  public static Together figures(View... parts) {
    return new Together(Layout.FIGURES, List.of(parts));
  }

  public static Together figures(List<Figure> figures) {
    return new Together(Layout.FIGURES, List.copyOf(figures));
  }

  public static Together columns(View... parts) {
    return new Together(Layout.COLUMNS, List.of(parts));
  }
}
