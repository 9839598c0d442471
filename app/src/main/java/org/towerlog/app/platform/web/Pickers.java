package org.towerlog.app.platform.web;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.SeasonPicker;
import org.towerlog.ui.kit.Tabs;

/** The controls that move a page to another year or species. */
public final class Pickers {
  private Pickers() {}

  public static SeasonPicker yearAndSpecies(Workspace workspace, SeasonKey key, String page) {
    List<Link> species =
        key.site().species().stream()
            .map(
                s ->
                    new Link(
                        Words.name(s),
                        Urls.page(key.withSpecies(s), page),
                        s.equals(key.species())))
            .toList();
    return new SeasonPicker(
        years(workspace, key.site(), key.year()),
        key.year(),
        new Tabs("Species", species),
        key.species());
  }

  public static SeasonPicker year(Workspace workspace, Site site, int year) {
    return new SeasonPicker(
        years(workspace, site, year), year, new Tabs("Species", List.of()), null);
  }

  private static List<Integer> years(Workspace workspace, Site site, int shown) {
    return Stream.concat(Years.known(workspace, site).stream(), Stream.of(shown))
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }
}
