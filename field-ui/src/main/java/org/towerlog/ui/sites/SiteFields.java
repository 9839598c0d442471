package org.towerlog.ui.sites;

import java.util.Map;
import org.towerlog.ui.View;

/**
 * What a site has in every season, as inputs. Each text is as a person would type it.
 *
 * @param otherSites the names of those that could be its sister, by short name
 */
public record SiteFields(
    String name,
    String species,
    String zone,
    String stations,
    String sister,
    String seasonStart,
    Map<String, String> otherSites)
    implements View {}
