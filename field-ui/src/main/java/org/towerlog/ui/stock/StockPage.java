package org.towerlog.ui.stock;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Tabs;

/** One page about one stock. */
public record StockPage(String name, String source, Tabs tabs, List<View> parts) implements View {}
