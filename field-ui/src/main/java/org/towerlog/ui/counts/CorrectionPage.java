package org.towerlog.ui.counts;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;

/**
 * One count, with its history.
 *
 * @param history newest first
 */
public record CorrectionPage(
    String title,
    Link day,
    String action,
    CountFields count,
    ClarityChoice clarity,
    int periodMinutes,
    boolean editable,
    List<Notice> notices,
    DataTable history)
    implements View {}
