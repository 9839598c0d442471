package org.towerlog.ui.upkeep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Notice;

/**
 * The form that brings a backup back.
 *
 * @param damaged the data folder, if its database is too damaged to open
 * @param outcome what the latest restore said
 */
public record RestorePage(
    @Nullable String damaged,
    List<Notice> outcome,
    List<Choice> backups,
    boolean needsPin,
    boolean canUndo)
    implements View {

  /** A backup that can be chosen. */
  public record Choice(String path, String label) {}
}
