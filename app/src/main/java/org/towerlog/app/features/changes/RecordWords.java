package org.towerlog.app.features.changes;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towerlog.store.Address;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.ui.Words;

/** Records of any kind, in a few words. */
final class RecordWords {
  private static final int MOST_NAMED = 6;

  private RecordWords() {}

  /** 24 counts and 1 other record. A count's times go without saying. */
  static String count(Collection<Address> records) {
    Map<String, Long> byNoun =
        records.stream()
            .filter(record -> !isTimes(record))
            .collect(Collectors.groupingBy(RecordWords::noun, TreeMap::new, Collectors.counting()));
    return byNoun.isEmpty()
        ? "no records"
        : byNoun.entrySet().stream()
            .map(one -> Words.count(one.getValue(), one.getKey()))
            .collect(Collectors.joining(", "));
  }

  static boolean isCount(Address record) {
    return record.kind().equals(Count.KIND.name());
  }

  static boolean isTimes(Address record) {
    return record.kind().equals(CountTimes.KIND.name());
  }

  /** The count of 2024-07-05 14:00, or the harvest record chum/sport/2019. */
  static String name(Address record) {
    if (record.kind().equals(Site.KIND.name())) {
      return "the settings of " + record.site();
    }
    return isCount(record)
        ? "the count of " + hour(record)
        : "the " + noun(record) + " " + record.key();
  }

  /** 2024-07-05 14:00, with the section if there is one. */
  static String hour(Address count) {
    return count.key().replaceFirst("/(\\d\\d)", " $1:00").replace('/', ' ');
  }

  /** The first few, and how many more there are. */
  static String some(List<String> items) {
    return items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (items.size() > MOST_NAMED
            ? " and " + Words.fish(items.size() - MOST_NAMED) + " more"
            : "");
  }

  private static String noun(Address record) {
    boolean plain =
        List.of(Count.KIND.name(), SonarRecording.KIND.name(), Site.KIND.name())
            .contains(record.kind());
    return record.kind().replace('-', ' ') + (plain ? "" : " record");
  }
}
