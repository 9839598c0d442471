package org.towerlog.ui.sonar;

import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;

/** How the species split moves when years are left out of the mix. */
public record MixPage(SonarHead head, DataTable choices, String setup) implements View {}
