package org.towerlog.app.platform.tables.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;

/** Gathers a workbook's tabs, whatever its format, and holds them to the limits together. */
final class Tabs {
  private final String file;
  private final @Nullable String wanted;
  private final SheetLines lines = new SheetLines();
  private final List<String> names = new ArrayList<>();
  private final List<Grid> grids = new ArrayList<>();
  private @Nullable String open;
  private String where;

  Tabs(String file, @Nullable String wanted) {
    this.file = file;
    this.wanted = wanted;
    this.where = file;
  }

  /** Starts the next tab, and says whether its rows are wanted. */
  boolean start(String name) {
    end();
    names.add(name);
    if (names.size() > Limits.TABS) {
      throw Limits.exceeded(file, Limits.TABS, "tabs");
    }
    open = wanted == null || wanted.equalsIgnoreCase(name.strip()) ? name : null;
    where = Grid.where(file, name);
    return open != null;
  }

  boolean isWanted() {
    return open != null;
  }

  /** The file and the present tab, as a message names them. */
  String where() {
    return where;
  }

  /**
   * @param number the row's number, from 1
   */
  void add(int number, List<String> cells) {
    if (open != null) {
      lines.add(where, number, cells);
    }
  }

  private void end() {
    if (open != null) {
      grids.add(new Grid(open, lines.take()));
      open = null;
    }
  }

  List<Grid> grids() {
    end();
    if (grids.isEmpty()) {
      throw new Refused(
          wanted == null
              ? file + " has no tabs."
              : file
                  + " has no tab \""
                  + wanted
                  + "\". Its tabs are: "
                  + String.join(", ", names)
                  + ".");
    }
    return grids;
  }
}
