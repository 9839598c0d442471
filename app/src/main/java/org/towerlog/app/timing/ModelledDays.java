package org.towerlog.app.timing;

import org.towerlog.app.season.SeasonKey;
import org.towerlog.app.season.Supplied;
import org.towerlog.app.workspace.Workspace;
import org.towerlog.estimates.season.Season;

/** A model's part in a season. */
public final class ModelledDays {
  private ModelledDays() {}

  /** The season's gaps as a model fills them. It is asked only when there are gaps. */
  public static Supplied of(Workspace workspace, SeasonKey key, Season season) {
    return Supplied.NOTHING;
  }
}
