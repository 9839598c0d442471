package org.towerlog.app.platform.web;

import java.time.LocalDate;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.ChangeRef;
import org.towerlog.store.site.Site;

/** The addresses of the pages that many others link to. */
public final class Urls {
  private Urls() {}

  public static String site(Site site) {
    return "/sites/" + site.id();
  }

  /** One of the site's pages, such as {@code settings}. */
  public static String page(Site site, String page) {
    return site(site) + "/" + page;
  }

  /** One of the site's pages, for a year and a species. */
  public static String page(SeasonKey season, String page) {
    return page(season.site(), page) + "?year=" + season.year() + "&species=" + season.species();
  }

  /** The page that shows what undoing a change would do, with the button that does it. */
  public static String undo(ChangeRef change) {
    return "/sites/" + change.site() + "/changes/" + change.id();
  }

  public static String day(Site site, LocalDate date) {
    return page(site, "days/" + date);
  }

  /** The page that corrects a count and shows its history. */
  public static String count(Site site, LocalDate date, int hour, String section) {
    return day(site, date) + "/" + hour + (section.isEmpty() ? "" : "?section=" + section);
  }
}
