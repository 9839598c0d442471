package org.towerlog.app.escapement;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Season;
import org.towerlog.ui.Words;

/** What must be said wherever a season's total is, though it does not change the verdict. */
final class Cautions {
  private Cautions() {}

  static List<String> of(Workspace workspace, SeasonKey key, Season season) {
    List<String> cautions = new ArrayList<>(HourCautions.of(workspace, key, season));
    MissedFish.of(workspace, key, season).ifPresent(cautions::add);
    if (Closings.accepted(workspace, key)) {
      Closings.find(workspace, key.site(), key.year())
          .map(
              closing ->
                  "%s accepted the %s total as the whole run. The reason given: %s"
                      .formatted(closing.lead(), Words.name(key.species()), closing.reason()))
          .ifPresent(cautions::add);
    }
    return cautions;
  }
}
