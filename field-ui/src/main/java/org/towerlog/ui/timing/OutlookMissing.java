package org.towerlog.ui.timing;

import org.towerlog.ui.View;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.Notice;

/** Why there is no outlook yet. A forecast can be entered all the same. */
public record OutlookMissing(Notice reason, Card forecast) implements View {}
