package org.towerlog.app.features.sites;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.Require;
import org.towerlog.store.StaleEdit;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import org.towerlog.ui.sites.SiteFields;

/** What a site has in every season, into its form and back. */
final class SiteForm {
  private SiteForm() {}

  static SiteFields fields(Workspace workspace, @Nullable Site site) {
    Map<String, String> others = new TreeMap<>();
    workspace.sites().forEach(other -> others.put(other.id(), other.name()));
    if (site == null) {
      return new SiteFields("", "", "America/Anchorage", "", "", "01-01", others);
    }
    others.remove(site.id());
    return new SiteFields(
        site.name(),
        String.join(", ", site.species()),
        site.zone().getId(),
        String.join(", ", site.stations()),
        Objects.toString(site.sister(), ""),
        site.seasonStart().toString().substring(2),
        others);
  }

  static Site read(
      Workspace workspace, String id, Values form, Map<String, Goal> goals, Protocol protocol) {
    return new Site(
        id,
        form.text("name"),
        SiteText.zone(form.text("zone")),
        form.names("species"),
        goals,
        protocol,
        form.names("stations"),
        form.has("sister") ? sister(workspace, form.text("sister")) : null,
        SiteText.seasonStart(form.optional("season start")));
  }

  /** A sister is usually on another laptop, so its name need not be known here. */
  private static String sister(Workspace workspace, String written) {
    return workspace.sites().stream()
        .filter(site -> site.name().equalsIgnoreCase(written))
        .map(Site::id)
        .findFirst()
        .orElse(written.contains(" ") ? SiteText.idFrom(written) : SiteText.lower(written));
  }

  /** Stands for all that the site's forms show, in every season. */
  static String version(Site site) {
    return Fingerprint.of(8, List.of(site.in(Timeline.START).toString()));
  }

  static void requireCurrent(Values form, Site site) {
    if (!version(site).equals(form.optional("version"))) {
      throw new StaleEdit(
          "This site was changed since you opened it. Nothing was saved; look at it again first.");
    }
  }

  static List<CrewMember> crew(Values form) {
    String names = Objects.toString(form.optional("crew"), "");
    List<CrewMember> crew =
        Stream.of(names.split("[,\\r\\n]+"))
            .filter(name -> !name.isBlank())
            .map(CrewMember::new)
            .toList();
    Require.between("The number of crew", crew.size(), 0, 100);
    return crew;
  }
}
