package org.towerlog.ui.sites;

import org.towerlog.ui.View;
import org.towerlog.ui.kit.Tabs;

/**
 * Adds a site.
 *
 * @param first whether there is no site yet
 */
public record SetupPage(
    boolean first, Tabs presets, String id, SiteFields fields, ProtocolFields protocol)
    implements View {}
