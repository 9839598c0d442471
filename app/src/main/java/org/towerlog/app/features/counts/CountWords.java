package org.towerlog.app.features.counts;

import java.util.StringJoiner;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.ui.Words;

/** A count in a few words. */
public final class CountWords {
  private CountWords() {}

  /** 5 Jul 14:00, with the section if there is one. */
  public static String when(Count count) {
    return (Words.day(count.date()) + " " + Words.hour(count.hour()) + " " + count.section())
        .strip();
  }

  /** Chinook 3 up, 1 down; Chum 0; clarity 2; by AB. */
  public static String summary(Count count) {
    StringJoiner text = new StringJoiner("; ");
    if (count.missed() != null) {
      text.add("Not counted: " + count.missed());
    }
    count
        .fish()
        .forEach((species, passage) -> text.add(Words.name(species) + " " + passage(passage)));
    text.add(count.clarity() == null ? "clarity not rated" : "clarity " + count.clarity());
    if (count.minutes() != null) {
      text.add(Words.plain(count.minutes()) + " minutes");
    }
    if (count.observer() != null) {
      text.add("by " + count.observer());
    }
    return text.toString();
  }

  public static String passage(Passage passage) {
    return passage.down() == 0
        ? Words.fish(passage.up())
        : Words.fish(passage.up()) + " up, " + Words.fish(passage.down()) + " down";
  }
}
