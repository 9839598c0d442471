package org.towerlog.ui.reports;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.SeasonPicker;

/** What can be taken out of a season. */
public record ReportsPage(int year, SeasonPicker picker, List<Card> offers) implements View {}
