package org.towerlog.ui.counts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;

/**
 * One count, with its history.
 *
 * @param move null if there is no count to move
 * @param history newest first
 */
public record CorrectionPage(
    String title,
    Link day,
    String action,
    CountFields count,
    @Nullable ClarityChoice clarity,
    int periodMinutes,
    boolean editable,
    List<Notice> notices,
    @Nullable ActionForm move,
    DataTable history)
    implements View {}
