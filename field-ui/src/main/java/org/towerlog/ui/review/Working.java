package org.towerlog.ui.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;

/**
 * How one species' estimate for a day is reached.
 *
 * @param source which source the season uses, and why
 * @param shifts null when the tower has no usable count
 * @param steps the tower's arithmetic after the table
 */
public record Working(String species, String source, @Nullable DataTable shifts, List<String> steps)
    implements View {}
