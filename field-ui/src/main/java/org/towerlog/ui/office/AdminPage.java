package org.towerlog.ui.office;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/**
 * All that an admin sets up, on one page.
 *
 * @param contents links to its sections, and to the pages beside it
 */
public record AdminPage(List<Link> contents, List<View> sections) implements View {}
