package org.towerlog.app.platform.imports;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/**
 * Notices a file whose name speaks of another river, year or species than it is being read as.
 *
 * @param species what it is read as; null for a file that is about none, or about several
 * @param year likewise
 */
public record FileNames(String name, Site site, @Nullable String species, @Nullable Integer year) {
  /** Tells the summary of each doubt. The records give the other sites' names. */
  public void check(Records records, Summary summary) {
    Clues clues = Clues.in(name);
    if (!clues.names(site)) {
      Stream.concat(
              records.atEverySite(Site.KIND).stream()
                  .map(Stored::value)
                  .filter(clues::names)
                  .map(Site::name),
              Stream.ofNullable(site.sister()).filter(clues::says).map(Words::name))
          .findFirst()
          .ifPresent(other -> summary.doubt(words("river's", other, site.name())));
    }
    List<String> named = clues.species(site);
    if (species != null && !named.isEmpty() && !named.contains(species)) {
      summary.doubt(words("species'", named.get(0), species));
    }
    List<Integer> years = clues.years();
    if (year != null && years.size() == 1 && !years.contains(year)) {
      summary.doubt(words("year's", years.get(0), year));
    }
  }

  private String words(String whose, Object said, Object readAs) {
    return "%s is read as %s, but its name says %s. It may be another %s file."
        .formatted(name, readAs, said, whose);
  }
}
