package org.towerlog.ui.sites;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.review.Pin;

/**
 * A site's settings, with those that other features add.
 *
 * @param counted whether the site has counts, which a change of protocol would recalculate
 */
public record SettingsPage(
    String action,
    String version,
    SiteFields fields,
    boolean counted,
    Pin pin,
    List<String> crew,
    List<View> panels)
    implements View {}
