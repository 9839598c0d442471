package org.towerlog.ui.review;

import java.time.LocalDate;
import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Notice;

/** One day on one sheet of paper, with the message for the manager. */
public record DailyReportPage(
    String site,
    LocalDate date,
    String dayHref,
    String message,
    Notice standing,
    DataTable estimates,
    List<String> remarks,
    DayCounts counts)
    implements View {}
