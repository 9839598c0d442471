package org.towerlog.ui.sites;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.review.Pin;

/**
 * A site's settings, with those that other features add.
 *
 * @param protocolHeading says from which season the protocol's inputs hold
 * @param years the seasons that can be corrected; empty until the site has counts
 * @param seasons what has held from each season on
 */
public record SettingsPage(
    String action,
    String version,
    SiteFields fields,
    String protocolHeading,
    ProtocolFields protocol,
    List<Integer> years,
    DataTable seasons,
    Pin pin,
    List<String> crew,
    List<View> panels)
    implements View {}
