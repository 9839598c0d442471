package org.towerlog.ui.stock;

import java.util.List;
import org.towerlog.ui.View;

/** The scenarios, one a line. */
public record SharesField(String text, List<String> fisheries) implements View {}
