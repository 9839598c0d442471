package org.towerlog.ui.imports;

import java.util.List;
import org.towerlog.ui.View;

/**
 * The drop zone.
 *
 * @param expected the kind that a single file is taken for if it is not recognised, or empty
 */
public record AddFilesPage(
    String site, String action, String expected, int limitMb, List<Kind> kinds) implements View {
  /** A kind of file, and what it looks like. */
  public record Kind(String id, String title, String description) {}
}
