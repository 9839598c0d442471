package org.towerlog.app.platform.imports;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.store.site.Site;

/** Notices a file whose name speaks of another species or river than it is being read as. */
public final class FileNames {
  /** The oddity's heading in a summary. */
  public static final String ODDITY =
      "A file's name suggests another species or river: check that it is the right file";

  private FileNames() {}

  /** What is amiss, if anything. The species is null for a file that is about none. */
  public static Optional<String> doubt(String name, Site site, @Nullable String species) {
    String key = Heading.key(name);
    Predicate<String> says =
        word -> key.contains(Heading.key(word)) || (word.equals("chinook") && key.contains("king"));
    if (site.sister() != null && says.test(site.sister()) && !says.test(site.id())) {
      return Optional.of(name + " is read as " + site.name());
    }
    boolean otherSpecies =
        species != null && !says.test(species) && site.species().stream().anyMatch(says);
    return otherSpecies ? Optional.of(name + " is read as " + species) : Optional.empty();
  }
}
