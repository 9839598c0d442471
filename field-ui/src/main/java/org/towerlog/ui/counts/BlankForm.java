package org.towerlog.ui.counts;

import java.util.List;
import java.util.Map;
import org.towerlog.ui.View;

/**
 * A day's form, to print.
 *
 * @param shifts the labels of each shift's rows, by its number
 */
public record BlankForm(
    String title,
    String dateLabel,
    List<String> species,
    int periodMinutes,
    boolean clarity,
    Map<Integer, List<String>> shifts)
    implements View {}
