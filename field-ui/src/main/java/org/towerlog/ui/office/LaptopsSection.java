package org.towerlog.ui.office;

import java.util.List;
import org.towerlog.ui.View;

/** The laptops that have been given a token. */
public record LaptopsSection(List<Row> inUse, List<Row> revoked) implements View {
  /** One token, with when it was last used or was revoked. */
  public record Row(String name, String sites, String when) {}
}
