package org.towerlog.app.platform.imports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.store.Change;
import org.towerlog.ui.Words;

/** What an import did, or would do, and what it found odd. */
public final class Summary {
  /**
   * One sort of oddity.
   *
   * @param what the oddity and how it was read
   * @param places where each was found
   */
  public record Oddity(String what, List<String> places) {}

  private final Map<String, Map<Change, Integer>> changes = new LinkedHashMap<>();
  private final List<String> facts = new ArrayList<>();
  private final Map<String, List<String>> oddities = new LinkedHashMap<>();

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

  public void oddity(String what, String place) {
    oddities.computeIfAbsent(what, w -> new ArrayList<>()).add(place);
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

  public List<Oddity> oddities() {
    return oddities.entrySet().stream().map(e -> new Oddity(e.getKey(), e.getValue())).toList();
  }
}
