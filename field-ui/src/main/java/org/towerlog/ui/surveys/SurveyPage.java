package org.towerlog.ui.surveys;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.SeasonPicker;
import org.towerlog.ui.kit.Tabs;

/** The frame that the survey pages share. */
public record SurveyPage(String title, SeasonPicker picker, Tabs pages, List<View> parts)
    implements View {}
