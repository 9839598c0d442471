package org.towerlog.ui.stock;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/**
 * One topic.
 *
 * @param id where links to it lead
 * @param text what it shows and how that was reached; may be empty
 * @param downloads its tables as CSV
 */
public record Card(String id, String heading, String text, List<View> parts, List<Link> downloads)
    implements View {}
