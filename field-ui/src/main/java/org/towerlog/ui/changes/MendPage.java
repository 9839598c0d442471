package org.towerlog.ui.changes;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/** The forms that mend one sort of mistake. */
public record MendPage(String title, Link back, List<View> parts) implements View {}
