package org.towerlog.ui.sonar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;

/**
 * Where a folder of exports is dropped, or set to be watched.
 *
 * @param action the import page's address for sonar files
 * @param watching null where folders cannot be watched
 */
public record FilesPage(
    SonarHead head, String action, List<FormField> fields, @Nullable Watching watching)
    implements View {
  /** The watched folders, what went wrong in them, and the form for another. */
  public record Watching(
      String action, List<Folder> folders, List<String> problems, List<FormField> fields) {}

  /** One watched folder. */
  public record Folder(String station, String words) {}
}
