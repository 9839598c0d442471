package org.towerlog.app.office;

import org.towerlog.app.workspace.DataFolder;
import org.towerlog.store.Database;

/** Finds the database that a data folder uses. */
public final class Databases {
  private Databases() {}

  public static Database open(DataFolder folder) {
    return folder.database().open();
  }
}
