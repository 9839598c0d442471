package org.towerlog.ui.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;

/**
 * What dropped files would do, or have done.
 *
 * @param serious the warnings that must be agreed to
 * @param agreement the value that says so
 * @param leftOutCount how many files are left out; not all need be listed
 * @param files how many files are taken
 * @param unsettled how many cards need the user before anything can be stored
 * @param next where to go now that the files are stored; null in a preview
 * @param undo null unless something was stored
 */
public record ImportPreview(
    List<String> serious,
    String agreement,
    List<FileCard> cards,
    int leftOutCount,
    List<LeftOut> leftOut,
    int files,
    int unsettled,
    @Nullable Link next,
    @Nullable Link undo)
    implements View {
  /** A file that is not imported, and perhaps the choice of what to read it as. */
  public record LeftOut(String path, String why, @Nullable FormField kind) {}

  public boolean ready() {
    return files > 0 && unsettled == 0;
  }
}
