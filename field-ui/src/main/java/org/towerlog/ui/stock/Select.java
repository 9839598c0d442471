package org.towerlog.ui.stock;

import java.util.Map;
import org.towerlog.ui.View;

/**
 * A choice whose options have labels of their own.
 *
 * @param options labels by value, in order
 */
public record Select(String name, String label, Map<String, String> options, String chosen)
    implements View {}
