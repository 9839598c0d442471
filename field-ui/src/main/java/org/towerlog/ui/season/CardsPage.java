package org.towerlog.ui.season;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.SeasonPicker;

/** A page about one season: its heading, the way to other seasons, and its cards. */
public record CardsPage(String title, SeasonPicker picker, List<View> cards) implements View {}
