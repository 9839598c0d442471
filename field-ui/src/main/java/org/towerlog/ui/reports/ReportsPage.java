package org.towerlog.ui.reports;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.SeasonPicker;
import org.towerlog.ui.surveys.Section;

/** What can be taken out of a season. */
public record ReportsPage(int year, SeasonPicker picker, List<Section> offers) implements View {}
