package org.towerlog.app.features.sites;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.ui.sites.SiteFields;

/** A site into its form, and back. */
final class SiteForm {
  private SiteForm() {}

  static SiteFields fields(Site site) {
    Protocol protocol = site.protocol();
    String goals =
        site.goals().entrySet().stream()
            .map(g -> g.getKey() + " " + g.getValue().lower() + "-" + g.getValue().upper())
            .collect(Collectors.joining("; "));
    return new SiteFields(
        site.name(),
        String.join(", ", site.species()),
        goals,
        site.zone().getId(),
        protocol.periodMinutes(),
        protocol.shifts(),
        protocol.usableClarity(),
        String.join(", ", protocol.sections()),
        String.join(", ", site.stations()),
        Objects.toString(site.sister(), ""),
        site.seasonStart().toString().substring(2));
  }

  static Site read(String id, Values form) {
    Protocol protocol =
        new Protocol(
            form.whole("period"),
            form.whole("shifts"),
            form.names("sections"),
            form.whole("usable"));
    return new Site(
        id,
        form.text("name"),
        SiteText.zone(form.text("zone")),
        form.names("species"),
        goals(form.optional("goal")),
        protocol,
        form.names("stations"),
        form.names("sister").stream().findFirst().orElse(null),
        SiteText.seasonStart(form.optional("season start")));
  }

  private static Map<String, Goal> goals(@Nullable String text) {
    Map<String, Goal> goals = new TreeMap<>();
    for (String goal : text == null ? new String[0] : text.split("\\s*;\\s*|,\\s*(?=\\p{L})")) {
      String[] parts = goal.split("[\\s=:]+", 2);
      if (parts.length < 2) {
        throw new Refused("goal", "needs a species and a range, such as chinook 3300-6500.");
      }
      goals.put(parts[0].toLowerCase(Locale.ROOT), SiteText.goal(parts[1]));
    }
    return goals;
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
