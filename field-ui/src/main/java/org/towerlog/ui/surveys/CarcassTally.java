package org.towerlog.ui.surveys;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;

/**
 * Progress towards the sample target, and what the form needs for the next fish.
 *
 * @param saved what was just saved, or null
 * @param latest null until a fish has been typed
 */
public record CarcassTally(
    @Nullable String saved,
    int fish,
    int target,
    String sexes,
    @Nullable DataTable latest,
    String listHref,
    Next next)
    implements View {

  public record Next(String id, String card, String position) {}
}
