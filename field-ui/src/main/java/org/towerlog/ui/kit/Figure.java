package org.towerlog.ui.kit;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * A headline number.
 *
 * @param detail its interval, or whatever else must be read with it
 * @param href the page that shows how it was reached
 */
public record Figure(String label, String value, String detail, @Nullable String href)
    implements View {
  public Figure linkedTo(String place) {
    return new Figure(label, value, detail, place);
  }

  public Figure unlinked() {
    return new Figure(label, value, detail, null);
  }
}
