package org.towerlog.app.platform.tables.formats;

import java.util.Locale;
import org.towerlog.store.Refused;

/**
 * How large a file may be. Each limit is far above real use and is reached within a 128 MB heap.
 */
public final class Limits {
  /** The size of a file, and so of an upload. */
  public static final int FILE_BYTES = 20 << 20;

  static final int ROWS = 250_000;
  public static final int MARGIN_ROWS = 20_000;
  static final int COLUMNS = 1_000;
  static final int CELLS = 4_000_000;
  static final int CELL_CHARACTERS = 10_000;
  static final int ROW_CHARACTERS = 200_000;
  static final int TABS = 200;
  static final int PARTS = 2_000;
  static final int UNPACKED_BYTES = 128 << 20;
  static final int LOOKUP_BYTES = 8 << 20;
  static final int SHARED_TEXTS = 400_000;
  static final int NESTING = 64;

  private Limits() {}

  public static Refused exceeded(String where, long limit, String what) {
    return new Refused(
        String.format(
            Locale.ROOT,
            "%s: too large to read. The limit is %,d %s. Save only the table that you need, or"
                + " split it into several files.",
            where,
            limit,
            what));
  }
}
