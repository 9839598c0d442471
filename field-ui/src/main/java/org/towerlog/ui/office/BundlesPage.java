package org.towerlog.ui.office;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/**
 * Takes in a camp's bundle, and writes receipts.
 *
 * @param sites each site's name, and its id in place of an address
 */
public record BundlesPage(List<Link> sites) implements View {}
