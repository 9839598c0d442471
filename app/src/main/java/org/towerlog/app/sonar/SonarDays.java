package org.towerlog.app.sonar;

import org.towerlog.app.season.SeasonKey;
import org.towerlog.app.season.Supplied;
import org.towerlog.app.workspace.Workspace;

/** The sonar's part in a season. */
public final class SonarDays {
  private SonarDays() {}

  /** The finished days on which the sonar has an estimate of the species. */
  public static Supplied of(Workspace workspace, SeasonKey season) {
    return Supplied.NOTHING;
  }
}
