package org.towerlog.ui.sonar;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;

/** The watched folders, what went wrong in them, and the form for another. */
public record WatchPage(
    SonarHead head,
    String action,
    List<Folder> folders,
    List<String> problems,
    List<FormField> fields)
    implements View {
  /** One watched folder. */
  public record Folder(String station, String words) {}
}
