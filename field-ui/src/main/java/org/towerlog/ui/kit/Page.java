package org.towerlog.ui.kit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * The frame around every page.
 *
 * @param sites links to each site, of which the page's own is current
 * @param user the name of whoever is signed in, where people sign in
 * @param crew the names to offer wherever one is asked for
 * @param banners what stands above every page, such as the state of sync
 */
public record Page(
    String title,
    List<Link> sites,
    Menu menu,
    List<StatusMark> marks,
    @Nullable String user,
    List<String> crew,
    List<View> banners,
    @Nullable String flash,
    View body)
    implements View {}
