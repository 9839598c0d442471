package org.towerlog.app.platform.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.site.Site;

/**
 * A page in the menu. A section opens its first place, and shows the others as tabs.
 *
 * @param label empty for pages that lie in the section, but have no tab
 * @param order where it stands among the section's places, from 1
 */
public record Place(Section section, int order, String label, String href) {
  /**
   * The parts of the menu, in order. The first five belong to a site, and the rest to the office.
   */
  public enum Section {
    COUNT,
    TODAY,
    RUN,
    DATA,
    SETTINGS,
    RIVERS,
    STOCK,
    ADMIN;

    /** One of a site's pages, such as {@code season}; none on a page that belongs to no site. */
    public List<Place> page(int order, String label, @Nullable Site site, String page) {
      return site == null
          ? List.of()
          : List.of(new Place(this, order, label, Urls.page(site, page)));
    }

    /** A page that belongs to no site. */
    public List<Place> page(int order, String label, String href) {
      return List.of(new Place(this, order, label, href));
    }

    boolean ofASite() {
      return compareTo(RIVERS) < 0;
    }
  }
}
