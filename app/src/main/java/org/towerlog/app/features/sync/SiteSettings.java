package org.towerlog.app.features.sync;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** A site's settings as a person would say them, for comparing two sets. */
final class SiteSettings {
  private SiteSettings() {}

  /** Each setting's label and value. One that is not set has no entry. */
  static Map<String, String> inWords(Site site) {
    Protocol protocol = site.protocol();
    Map<String, String> words = new LinkedHashMap<>();
    words.put("Name", site.name());
    words.put("Time zone", site.zone().getId());
    words.put(
        "Species", site.species().stream().map(Words::name).collect(Collectors.joining(", ")));
    site.goals()
        .forEach(
            (fish, goal) ->
                words.put(
                    Words.name(fish) + " goal",
                    Words.range((double) goal.lower(), (double) goal.upper())));
    words.put("Counted each hour", Words.count(protocol.periodMinutes(), "minute"));
    words.put("Shifts in a day", Integer.toString(protocol.shifts()));
    words.put(
        "Sections",
        protocol.sections().isEmpty() ? "The whole river" : String.join(", ", protocol.sections()));
    words.put("Worst usable clarity", Integer.toString(protocol.usableClarity()));
    words.put("Sonar stations", String.join(", ", site.stations()));
    words.put("Sister river", Objects.requireNonNullElse(site.sister(), ""));
    words.put("Season starts", Words.day(site.seasonStart().atYear(2000)));
    words.values().removeIf(String::isEmpty);
    return words;
  }
}
