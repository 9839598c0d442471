package org.towerlog.ui.sync;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Notice;

/**
 * How far the office is behind, and the two ways to bring it up to date.
 *
 * @param problem why the last sync failed, or null
 * @param next when the laptop will try by itself
 */
public record SyncPage(
    Notice status,
    @Nullable String problem,
    boolean running,
    DataTable sites,
    String next,
    Setup setup,
    boolean mayConnect)
    implements View {

  /**
   * The link's settings. The token is never sent to a page.
   *
   * @param office empty until there is a link
   * @param hour null when the nightly sync is off
   */
  public record Setup(String office, boolean allowHttp, @Nullable Integer hour) {}
}
