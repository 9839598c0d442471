package org.towerlog.ui.sonar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Notice;

/**
 * A season's stations, and what its species split assumes.
 *
 * @param action where the forms post, before "/station" or "/plan"
 * @param priors null at a site with one species
 */
public record SetupPage(
    SonarHead head,
    String action,
    List<Station> stations,
    String planVersion,
    List<FormField> plan,
    List<Notice> notices,
    @Nullable Priors priors)
    implements View {
  /** One station's form. Dates are ISO or empty; the make is empty to go by the files. */
  public record Station(
      String name,
      String version,
      String bank,
      String make,
      String from,
      String to,
      boolean unused) {}

  /** The priors in use, and the years to offer to leave out of the mix. */
  public record Priors(DataTable lengths, String mix, String years) {}
}
