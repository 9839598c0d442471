package org.towerlog.app.platform.web;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Menu;

/** Makes the menu from the features' places, and finds the page's own among them. */
final class Navigation {
  private final Request request;
  private final List<Place> places;
  private final @Nullable Place here;

  private Navigation(Request request, @Nullable Site site) {
    this.request = request;
    places =
        request.workspace().collect(feature -> feature.menu(request, site)).stream()
            .sorted(Comparator.comparing(Place::section).thenComparing(Place::order))
            .toList();
    String path = request.http().path() + "/";
    here =
        places.stream()
            .filter(place -> path.startsWith(place.href() + "/"))
            .max(Comparator.comparing(place -> place.href().length()))
            .orElse(null);
  }

  static Menu of(Request request, @Nullable Site site) {
    Navigation all = new Navigation(request, site);
    return request.workspace().role() == Workspace.Role.OFFICE
        ? new Menu(all.sections(false), all.sections(true), all.tabs())
        : new Menu(all.sections(true), List.of(), all.tabs());
  }

  private List<Link> sections(boolean ofASite) {
    Map<Place.Section, Place> first = new EnumMap<>(Place.Section.class);
    places.stream()
        .filter(place -> place.section().ofASite() == ofASite && !place.label().isEmpty())
        .forEach(place -> first.putIfAbsent(place.section(), place));
    return first.values().stream()
        .map(
            place ->
                link(
                    Words.name(place.section().name().toLowerCase(Locale.ROOT)),
                    place,
                    isOpen(place.section())))
        .toList();
  }

  /** At the office, a site's pages lie under Rivers. */
  private boolean isOpen(Place.Section section) {
    return here != null
        && (here.section() == section
            || (section == Place.Section.RIVERS && here.section().ofASite()));
  }

  private List<Link> tabs() {
    return places.stream()
        .filter(
            place -> here != null && place.section() == here.section() && !place.label().isEmpty())
        .map(place -> link(place.label(), place, place.equals(here)))
        .toList();
  }

  /** The chosen year is kept from page to page, and the species within Run. */
  private Link link(String label, Place place, boolean current) {
    StringJoiner kept = new StringJoiner("&", "?", "").setEmptyValue("");
    String year = Objects.toString(request.query().optional("year"), "");
    String species = Objects.toString(request.query().optional("species"), "");
    if (place.href().startsWith("/sites/")
        && place.section() != Place.Section.COUNT
        && year.matches("\\d{4}")) {
      kept.add("year=" + year);
    }
    if (place.section() == Place.Section.RUN && species.matches("[a-z0-9-]+")) {
      kept.add("species=" + species);
    }
    return new Link(label, place.href() + kept, current);
  }
}
