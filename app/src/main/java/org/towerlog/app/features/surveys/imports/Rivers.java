package org.towerlog.app.features.surveys.imports;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.RiverNames;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.site.Site;

/** Decides which site each river named in a file belongs to. */
public final class Rivers {
  private final @Nullable Column column;
  private final Map<String, Site> sites = new HashMap<>();
  private final Set<String> doubtful = new HashSet<>();
  private final SortedSet<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * @param chosen the only site to import to, or null for every site that the file names
   * @param river what the file calls the chosen site, if that cannot be worked out
   */
  Rivers(
      Table table,
      @Nullable Column column,
      List<Site> all,
      @Nullable Site chosen,
      @Nullable String river) {
    this.column = column;
    table.rows().forEach(row -> named.add(name(row)));
    if (column != null && named.size() > 1 && named.contains("")) {
      throw table.rows().stream()
          .filter(row -> name(row).isEmpty())
          .findFirst()
          .orElseThrow()
          .get(column)
          .refuse("the river is needed, as other rows name theirs");
    }
    assign(all, chosen, river);
    sites.values().removeIf(site -> chosen != null && !site.equals(chosen));
    if (sites.isEmpty() && !named.isEmpty()) {
      throw column == null || chosen == null
          ? table.refuse(noneFits())
          : table
              .ask()
              .rows(column, "none of its rivers is called " + chosen.name() + " (--river NAME)");
    }
  }

  private void assign(List<Site> all, @Nullable Site chosen, @Nullable String river) {
    if (chosen != null && river != null) {
      claim(chosen, name -> key(name).equals(key(river)));
    } else if (chosen != null && column != null && column.isChosen()) {
      claim(chosen, name -> true);
    } else {
      all.forEach(this::claimItsOwn);
      all.forEach(this::claimTheOnlyLikeness);
      if (chosen != null && sites.isEmpty() && distinct(named) == 1) {
        claim(chosen, name -> true);
        doubtful.addAll(named);
      }
    }
  }

  private String name(Row row) {
    return column == null || row.get(column).isMissing() ? "" : row.get(column).text();
  }

  /** The row's site, or null when the row is to be left out. */
  @Nullable Site of(Row row) {
    return sites.get(name(row).toLowerCase(Locale.ROOT));
  }

  /** Has the sites that take rows remember how the file was read. */
  void remember(Hints hints) {
    Stream.ofNullable(hints.reading())
        .forEach(reading -> sites.values().forEach(site -> reading.wentTo(site.id())));
  }

  /** Says which rivers went where, and which were left out. */
  void tell(Summary summary) {
    for (String name : named) {
      Site site = sites.get(name.toLowerCase(Locale.ROOT));
      if (site == null) {
        summary.fact(
            "The rows of " + name + " are left out: they belong to no site of this import.");
      } else if (!name.isEmpty() && !RiverNames.isCalled(site, name)) {
        if (doubtful.contains(name)) {
          summary.doubt(
              "This may be another river's file: its rows say %s, but are read as %s."
                  .formatted(name, site.name()));
        }
        summary.fact("The rows of " + name + " go to the site " + site.id() + ".");
      }
    }
  }

  private void claim(Site site, Predicate<String> test) {
    named.stream().filter(test).forEach(n -> sites.putIfAbsent(n.toLowerCase(Locale.ROOT), site));
  }

  private void claimItsOwn(Site site) {
    List<String> own = RiverNames.matching(site, named);
    claim(site, name -> own.contains(name) && RiverNames.isCalled(site, name));
    // "Salcha" is the Salcha River too, but "Salcha Creek" beside it may not be.
    claim(site, name -> RiverNames.isCalled(site, name) && !Heading.key(name).endsWith("creek"));
  }

  /** "Salmon River (Pitka Fork)" is the site pitka, unless a second name has that word too. */
  private void claimTheOnlyLikeness(Site site) {
    List<String> alike = RiverNames.matching(site, named);
    if (!sites.containsValue(site) && distinct(alike) == 1) {
      alike.stream()
          .filter(
              name ->
                  !sites.containsKey(name.toLowerCase(Locale.ROOT))
                      && RiverNames.mayBeAnother(site, name))
          .forEach(doubtful::add);
      claim(site, alike::contains);
    }
  }

  private static long distinct(Collection<String> names) {
    return names.stream().map(Rivers::key).distinct().count();
  }

  private String noneFits() {
    return named.contains("")
        ? "there is no column that names the river. Say which site it is with --site"
        : "it holds %s, and no site here has such a name. Add the site, or name it with --site"
            .formatted(named.stream().limit(10).collect(Collectors.joining(", ")));
  }

  /** A river's name without case, spacing or the word "river". */
  public static String key(String name) {
    return RiverNames.key(name);
  }
}
