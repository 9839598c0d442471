package org.towerlog.ui.counts;

import java.util.List;
import org.towerlog.ui.View;

/**
 * A day's form, to print.
 *
 * @param shifts the labels of each shift's rows
 */
public record BlankForm(
    String site, List<String> species, int periodMinutes, List<List<String>> shifts)
    implements View {}
