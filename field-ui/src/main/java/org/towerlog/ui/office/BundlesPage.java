package org.towerlog.ui.office;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Tabs;

/**
 * Takes in a camp's bundle, and writes receipts.
 *
 * @param sites each site's name, and its id in place of an address
 */
public record BundlesPage(Tabs tabs, List<Link> sites) implements View {}
