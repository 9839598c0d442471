package org.towerlog.ui.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.chart.RunChart;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.SeasonPicker;

/**
 * The lead's morning.
 *
 * @param verdict a sentence, or word that the models are being fitted
 * @param cautions what must be read with the figures
 * @param chart null while the models are being fitted
 * @param water the day's water and weather; may be empty
 */
public record TodayPage(
    String site,
    String day,
    SeasonPicker picker,
    View verdict,
    RunsTable runs,
    List<Notice> cautions,
    @Nullable RunChart chart,
    Findings needs,
    @Nullable Checklist checklist,
    String water,
    HourStrip hours,
    SignOffBar signOff)
    implements View {}
