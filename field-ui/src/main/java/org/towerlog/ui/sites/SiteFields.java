package org.towerlog.ui.sites;

import org.towerlog.ui.View;

/** A site's settings as inputs. Each text is as a person would type it. */
public record SiteFields(
    String name,
    String species,
    String goals,
    String zone,
    int periodMinutes,
    int shifts,
    int usableClarity,
    String sections,
    String stations,
    String sister,
    String seasonStart)
    implements View {}
