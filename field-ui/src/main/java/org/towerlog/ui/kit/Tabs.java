package org.towerlog.ui.kit;

import java.util.List;
import org.towerlog.ui.View;

/** A row of links of which one is chosen, such as the species or the year. Hidden if only one. */
public record Tabs(String label, List<Link> links) implements View {}
