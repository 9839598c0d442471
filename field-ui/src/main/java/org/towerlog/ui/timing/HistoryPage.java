package org.towerlog.ui.timing;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Tabs;
import org.towerlog.ui.review.Pin;

/** The seasons that the models learn from, and where its link and its two forms lead. */
public record HistoryPage(
    String title,
    Tabs species,
    DataTable seasons,
    List<Integer> importedYears,
    String importPage,
    String backtest,
    String remove,
    Pin pin)
    implements View {}
