package org.towerlog.ui.upkeep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;

/**
 * Where the backups are, with the forms to make one and to choose a second folder.
 *
 * @param drives folders to offer as the second
 * @param canRestore whether this server can restore by itself
 */
public record BackupsCard(
    Place first, @Nullable Place second, List<String> drives, boolean canRestore) implements View {

  /**
   * A folder of backups.
   *
   * @param newest how long ago its newest was made, or null when it has none
   */
  public record Place(String folder, boolean present, int backups, @Nullable String newest) {
    public String sentence() {
      return newest == null
          ? "No backup yet."
          : Words.count(backups, "backup") + "; the newest was made " + newest + ".";
    }
  }
}
