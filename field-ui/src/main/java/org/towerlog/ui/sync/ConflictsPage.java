package org.towerlog.ui.sync;

import java.util.List;
import org.towerlog.ui.View;

/** The first of a site's conflicts. The rest follow as these are resolved. */
public record ConflictsPage(List<ConflictCard> cards, int total, String reviewHref)
    implements View {}
