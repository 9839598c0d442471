package org.towerlog.app.platform.imports;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.store.Change;
import org.towerlog.store.ChangeRef;
import org.towerlog.ui.Words;
import org.towerlog.ui.imports.ImportResult;
import org.towerlog.ui.imports.OddityList;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;

/**
 * What an import did, or would do. Its warnings have two weights: an oddity is listed, and a doubt
 * or a replacement is shown first and must be agreed to.
 */
public final class Summary {
  /**
   * One sort of oddity.
   *
   * @param what the oddity and how it was read
   * @param times how often it was found
   * @param places where, as far as the first 5,000
   */
  public record Oddity(String what, int times, List<String> places) {}

  private static final int PLACES_KEPT = 5_000;

  private final Map<String, Map<Change, Integer>> changes = new LinkedHashMap<>();
  private final List<String> facts = new ArrayList<>();
  private final Map<String, List<String>> oddities = new LinkedHashMap<>();

  private final Map<String, Integer> times = new HashMap<>();
  private final Set<String> undated = new HashSet<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private final Set<String> replacements = new LinkedHashSet<>();
  private final Map<String, SortedMap<LocalDate, Double>> fish = new LinkedHashMap<>();
  private @Nullable ChangeRef change;

  void made(ChangeRef made) {
    change = made;
  }

  /** The change to undo; empty after a preview, or if the import altered nothing. */
  public Optional<ChangeRef> change() {
    return Optional.ofNullable(change);
  }

  /** Counts one record under a plural such as "Counts". */
  public void count(String plural, Change change) {
    changes
        .computeIfAbsent(plural, p -> new EnumMap<>(Change.class))
        .merge(change, 1, Integer::sum);
  }

  /** Adds a sentence to the result. */
  public void fact(String sentence) {
    facts.add(sentence);
  }

  /** Adds fish that the files hold for a day, under a name such as "Chinook", for the preview. */
  public void fish(String name, LocalDate date, double number) {
    fish.computeIfAbsent(name, n -> new TreeMap<>()).merge(date, number, Double::sum);
  }

  /** Likewise fish that have a year but no date. */
  public void fishOfYear(String name, int year, double number) {
    undated.add(name);
    fish(name, Year.of(year).atDay(1), number);
  }

  /**
   * Adds a serious doubt, as whole sentences: this may be the wrong file, river, year or species.
   */
  public void doubt(String sentences) {
    doubts.add(sentences);
  }

  /** Says, as whole sentences, which stored values the import replaces. */
  public void replaces(String sentences) {
    replacements.add(sentences);
  }

  /** Adds a minor warning: something odd, and how it was read. */
  public void oddity(String what, String place) {
    if (times.merge(what, 1, Integer::sum) <= PLACES_KEPT) {
      oddities.computeIfAbsent(what, w -> new ArrayList<>()).add(place);
    }
  }

  /** The result, a sentence at a time. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    changes.forEach(
        (plural, n) ->
            lines.add(
                "%s: %s new, %s changed, %s unchanged."
                    .formatted(
                        plural,
                        Words.fish(n.getOrDefault(Change.ADDED, 0)),
                        Words.fish(n.getOrDefault(Change.CHANGED, 0)),
                        Words.fish(n.getOrDefault(Change.UNCHANGED, 0)))));
    lines.addAll(facts);
    return lines.isEmpty() ? List.of("There was nothing to import.") : lines;
  }

  /** Adds all that another summary holds, such as one that was kept while a file was read. */
  public void include(Summary other) {
    other.changes.forEach(
        (plural, counted) ->
            counted.forEach(
                (change, n) ->
                    changes
                        .computeIfAbsent(plural, p -> new EnumMap<>(Change.class))
                        .merge(change, n, Integer::sum)));
    facts.addAll(other.facts);
    undated.addAll(other.undated);
    includeWarnings(other);
    other.fish.forEach((name, days) -> days.forEach((date, n) -> fish(name, date, n)));
  }

  /** Adds another summary under a title of its own, with its fish in words. */
  public void includeUnder(String title, Summary other) {
    facts.add(title);
    other.lines().forEach(line -> facts.add("  " + line));
    other
        .figures()
        .forEach(
            figure ->
                facts.add(
                    "  "
                        + figure.label()
                        + ": "
                        + figure.value()
                        + " fish, "
                        + figure.detail()
                        + "."));
    includeWarnings(other);
  }

  private void includeWarnings(Summary other) {
    for (Oddity oddity : other.oddities()) {
      oddity.places().forEach(place -> oddity(oddity.what(), place));
      times.merge(oddity.what(), oddity.times() - oddity.places().size(), Integer::sum);
    }
    doubts.addAll(other.doubts);
    replacements.addAll(other.replacements);
  }

  /** The files' fish under each name, with their dates. */
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    fish.forEach(
        (name, days) -> {
          String dates =
              Stream.of(days.firstKey(), days.lastKey())
                  .map(
                      date ->
                          undated.contains(name)
                              ? Integer.toString(date.getYear())
                              : date.toString())
                  .distinct()
                  .collect(Collectors.joining(" to "));
          figures.add(
              new Figure(
                  name, Words.fish(days.values().stream().mapToDouble(n -> n).sum()), dates, null));
        });
    return figures;
  }

  /**
   * The summary as a page shows it.
   *
   * @param next where to go now that it is stored; null in a preview
   */
  public ImportResult view(@Nullable Link next) {
    return new ImportResult(
        serious(), lines(), oddityViews(), next, change().map(Urls::undo).orElse(null));
  }

  public List<OddityList> oddityViews() {
    return oddities().stream()
        .map(one -> new OddityList(one.what(), one.times(), one.places()))
        .toList();
  }

  /** What the user must agree to: the doubts, and then what is replaced. */
  public List<String> serious() {
    return Stream.concat(doubts.stream(), replacements.stream()).toList();
  }

  /** The files' fish, by name and day. */
  public Map<String, SortedMap<LocalDate, Double>> fish() {
    return Collections.unmodifiableMap(fish);
  }

  public List<Oddity> oddities() {
    return oddities.entrySet().stream()
        .map(e -> new Oddity(e.getKey(), times.getOrDefault(e.getKey(), 0), e.getValue()))
        .toList();
  }
}
