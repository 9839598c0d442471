package org.towerlog.app.features.counts;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;

/** The rules for saving a count that a person entered, by whatever screen or route. */
public final class CountEntry {
  /** A count that stands can be changed only by someone who has seen it. */
  static final class AlreadyCounted extends Refused {
    final String version;

    AlreadyCounted(Stored<Count> standing) {
      super(
          CountWords.when(standing.value())
              + " already has another count: "
              + CountWords.summary(standing.value())
              + ".");
      version = standing.version();
    }
  }

  private CountEntry() {}

  /** The section, if it is one of the site's. Null stands for the whole river. */
  public static String section(Site site, @Nullable String given) {
    String section = given == null ? "" : given.toLowerCase(Locale.ROOT);
    List<String> sections = site.protocol().sections();
    if (!site.protocol().countedSections().contains(section)) {
      throw new Refused(
          "section",
          sections.isEmpty()
              ? "must be left out, as " + site.id() + " is counted whole."
              : "must be one of "
                  + String.join(", ", sections)
                  + (section.isEmpty()
                      ? ": they are counted apart here, and none is given."
                      : "."));
    }
    return section;
  }

  public static void requireBegun(Count count, LocalDateTime now) {
    if (count.date().atTime(count.hour(), 0).isAfter(now)) {
      throw new Refused(
          "hour",
          "%s on the date %s is in the future: at the site it is now %s on %s."
              .formatted(
                  Words.hour(count.hour()),
                  count.date(),
                  now.toLocalTime().truncatedTo(ChronoUnit.MINUTES),
                  now.toLocalDate()));
    }
  }

  /**
   * Saves a new count, or a correction with its reason.
   *
   * @param seen the version that the author was looking at, or null if they saw no count
   */
  public static Change save(Edit edit, Site site, Count count, @Nullable String seen) {
    if (count.fish().isEmpty() && count.visible(site.protocol())) {
      throw new Refused("fish", "is needed, or else the reason why no count was made.");
    }
    Stored<Count> standing = edit.find(Count.KIND, site.id(), count.key()).orElse(null);
    if (standing != null
        && standing.value().equals(count)
        && !(standing.inConflict() && seen != null)) {
      return Change.UNCHANGED;
    }
    if (standing != null && seen == null) {
      throw new AlreadyCounted(standing);
    }
    if (standing != null && standing.version().equals(seen)) {
      requireReason(edit.author(), count);
    }
    return edit.save(Count.KIND, site.id(), count, seen);
  }

  public static Change delete(Edit edit, Site site, String key, String seen) {
    Stored<Count> standing =
        edit.find(Count.KIND, site.id(), key)
            .orElseThrow(() -> new NotFound("There is no count for " + key + "."));
    requireReason(edit.author(), standing.value());
    return edit.delete(Count.KIND, site.id(), standing.value(), seen);
  }

  private static void requireReason(Author author, Count count) {
    if (author.reason() == null) {
      throw new Refused(
          "reason", "is needed to change the count of " + CountWords.when(count) + ".");
    }
  }

  public static Address address(Site site, String key) {
    return new Address(site.id(), Count.KIND.name(), key);
  }
}
