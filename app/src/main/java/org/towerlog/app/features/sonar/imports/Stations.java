package org.towerlog.app.features.sonar.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Records;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.ui.Words;

/**
 * Tells which station made each recording, where the user has not said. It goes by the stations
 * that the site has, and then by the words that tell the recordings' paths apart.
 *
 * @param known the site's stations, listed or with recordings
 * @param answers the user's, by the name of each question
 */
record Stations(Site site, List<String> known, Values answers) {
  /** What a site's only station is called when nothing names it. */
  static final String UNNAMED = "main";

  static Stations of(Records records, Site site, List<Located> recordings, Values answers) {
    Stream<String> recorded =
        recordings.stream()
            .map(one -> site.seasonOf(one.recording().date()))
            .distinct()
            .flatMap(
                year ->
                    records
                        .between(
                            SonarRecording.KIND, site.id(), site.firstDay(year), site.lastDay(year))
                        .stream())
            .map(stored -> stored.value().station());
    return new Stations(
        site,
        site.stations().isEmpty() ? recorded.distinct().sorted().toList() : site.stations(),
        answers);
  }

  /**
   * The recordings of each station.
   *
   * @throws Question if some could be any station's
   */
  Map<String, List<Located>> sort(List<Located> recordings) {
    Map<String, List<Located>> stations = new TreeMap<>();
    BiConsumer<String, List<Located>> give =
        (station, some) ->
            some.forEach(
                one ->
                    stations.computeIfAbsent(station, s -> new ArrayList<>()).add(one.at(station)));
    List<Located> unnamed = new ArrayList<>();
    for (Located one : recordings) {
      named(one)
          .ifPresentOrElse(station -> give.accept(station, List.of(one)), () -> unnamed.add(one));
    }
    if (unnamed.isEmpty()) {
      return stations;
    }
    Map<String, List<Located>> groups = groups(unnamed);
    boolean onlyOne =
        groups.size() == 1 && known.size() == 1 && TwoBanks.find(recordings).isEmpty();
    groups.forEach(
        (word, group) -> {
          if (onlyOne && (!site.stations().isEmpty() || word.equals(UNNAMED))) {
            give.accept(known.get(0), group);
          } else if (known.isEmpty() && word.matches("[a-z][a-z0-9]{0,39}")) {
            give.accept(word, group);
          } else {
            give.accept(ask(word, group), group);
          }
        });
    return stations;
  }

  /** The one station that the most telling of its paths names. */
  private Optional<String> named(Located one) {
    return one.paths().stream()
        .map(Clues::in)
        .map(clues -> known.stream().filter(clues::says).toList())
        .filter(stations -> stations.size() == 1)
        .findFirst()
        .map(stations -> stations.get(0));
  }

  /**
   * Groups that one sonar could have made, each under the word that marks it, or else its words.
   */
  private Map<String, List<Located>> groups(List<Located> recordings) {
    if (TwoBanks.find(recordings).isEmpty()) {
      List<String> words = new ArrayList<>(recordings.get(0).title());
      words.removeIf(this::isTheRivers);
      recordings.forEach(one -> words.retainAll(one.title()));
      return Map.of(words.size() == 1 ? words.get(0) : UNNAMED, recordings);
    }
    Map<String, List<Located>> byWord = new LinkedHashMap<>();
    recordings.forEach(
        one ->
            one.source()
                .forEach(word -> byWord.computeIfAbsent(word, w -> new ArrayList<>()).add(one)));
    Map<String, List<Located>> groups = new TreeMap<>();
    Set<Located> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (String word :
        byWord.keySet().stream()
            .filter(w -> !isTheRivers(w))
            .sorted(Comparator.comparing(w -> -Objects.requireNonNull(byWord.get(w)).size()))
            .toList()) {
      List<Located> group = Objects.requireNonNull(byWord.get(word));
      if (group.stream().noneMatch(placed::contains) && TwoBanks.find(group).isEmpty()) {
        groups.put(word, group);
        placed.addAll(group);
      }
    }
    // No one word marks the rest, so the user is asked about them, folder by folder.
    recordings.stream()
        .filter(one -> !placed.contains(one))
        .forEach(
            one ->
                groups
                    .computeIfAbsent(
                        "(" + String.join(" ", one.source()) + ")", w -> new ArrayList<>())
                    .add(one));
    return groups;
  }

  private boolean isTheRivers(String word) {
    return Clues.namesOf(site).stream().anyMatch(name -> Clues.in(name).words().contains(word));
  }

  private String ask(String word, List<Located> group) {
    String name = "station-" + Heading.key(word);
    String answer = answers.optional(name);
    if (answer != null) {
      return SonarLog.station(site, answer);
    }
    String which = Words.count(group.size(), "recording") + " such as " + group.get(0).path();
    throw new Question(
        "Towerlog cannot tell which station made %s.%s Import them by themselves, and name it (--station NAME)."
            .formatted(
                which,
                known.isEmpty() ? "" : " The stations are " + String.join(", ", known) + "."),
        name,
        "Which station made the " + which + "?",
        site.stations());
  }
}
