package org.towerlog.ui.office;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Tabs;

/** The laptops that have been given a token. */
public record DevicesPage(Tabs tabs, List<Row> devices) implements View {
  /** One laptop. */
  public record Row(String name, String sites, String lastSync, boolean revoked) {}
}
