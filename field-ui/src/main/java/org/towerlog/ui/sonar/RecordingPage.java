package org.towerlog.ui.sonar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;

/**
 * The form for one recording's lengths.
 *
 * @param version null for a recording that is not stored yet
 * @param fixedStart whether the start is part of the stored recording's identity
 * @param others the station's other recordings in this hour
 */
public record RecordingPage(
    String title,
    String action,
    @Nullable String version,
    FormField station,
    String date,
    String start,
    boolean fixedStart,
    String minutes,
    String lengths,
    List<Notice> notices,
    List<Link> others,
    DataTable history,
    String back)
    implements View {}
