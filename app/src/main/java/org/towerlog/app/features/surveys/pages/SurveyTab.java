package org.towerlog.app.features.surveys.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.SeasonPicker;
import org.towerlog.ui.kit.Tabs;
import org.towerlog.ui.surveys.SurveyPage;

/** The survey pages, and the frame that they share. */
public enum SurveyTab {
  CARCASSES("Carcasses", "surveys"),
  AGES("Ages", "surveys/ages"),
  COMPOSITION("Composition", "surveys/composition"),
  COUNTS("Boat and air", "surveys/counts"),
  YEARS("All years", "surveys/years");

  private final String label;
  private final String page;

  SurveyTab(String label, String page) {
    this.label = label;
    this.page = page;
  }

  /** The request's season. A site with no tower opens on its latest survey year. */
  public static SeasonKey season(Request request) {
    SeasonKey season = request.season();
    if (request.query().has("year")
        || !Years.counted(request.workspace(), season.site()).isEmpty()) {
      return season;
    }
    SortedSet<Integer> years = LongSeries.years(request.workspace(), season.site());
    return years.isEmpty() ? season : new SeasonKey(season.site(), years.last(), season.species());
  }

  String url(SeasonKey season) {
    return Urls.page(season, page);
  }

  void show(Request request, SeasonKey season, List<View> parts) {
    Workspace workspace = request.workspace();
    Site site = season.site();
    TreeSet<Integer> years = new TreeSet<>(LongSeries.years(workspace, site));
    int present = site.seasonOf(workspace.today(site));
    years.addAll(List.of(season.year(), present, present - 1));
    SeasonPicker picker =
        new SeasonPicker(
            this == YEARS ? List.of() : List.copyOf(years.descendingSet()),
            season.year(),
            Pickers.yearAndSpecies(workspace, season, page).species(),
            season.species());
    List<Link> tabs =
        Stream.of(values()).map(t -> new Link(t.label, t.url(season), t == this)).toList();
    String title =
        Words.name(season.species()) + " surveys" + (this == YEARS ? "" : ", " + season.year());
    request.page(label, new SurveyPage(title, picker, new Tabs("Surveys", tabs), parts));
  }

  /** Today if it lies in the season, as a date field holds it; else empty. */
  static String todayIn(Workspace workspace, SeasonKey season) {
    LocalDate today = workspace.now(season.site()).toLocalDate();
    return season.site().seasonOf(today) == season.year() ? today.toString() : "";
  }

  /** A date on which field work can have been done. */
  public static LocalDate past(Workspace workspace, Site site, LocalDate date) {
    if (date.isAfter(workspace.now(site).toLocalDate())) {
      throw new Refused("date", "must not be in the future, and " + date + " is.");
    }
    return date;
  }

  static Link importLink(String label, Site site, String sort) {
    return new Link(label, Urls.page(site, "import") + "?sort=" + sort);
  }
}
