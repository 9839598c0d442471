package org.towerlog.ui.stock;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Message;

/**
 * The first Stock page: every stock that can be opened, and a form for one's own files.
 *
 * @param examples each with its source as its text
 */
public record StockList(List<Link> sites, List<Message> examples, List<FormField> files)
    implements View {}
