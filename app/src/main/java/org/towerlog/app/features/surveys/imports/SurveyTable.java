package org.towerlog.app.features.surveys.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.WrittenAge;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** A table whose rows may name their own river, year and species. */
final class SurveyTable {
  private final Table table;
  private final FileDefaults defaults;
  private final RowLabels labels;
  private final Function<Row, String> species;
  private final Rivers rivers;
  private final Set<String> notCounted = new HashSet<>();
  private final Map<String, String> onlySpecies = new HashMap<>();
  private final Summary found = new Summary();

  SurveyTable(Workspace workspace, InputFile file, Hints hints, Layout own, FileDefaults defaults) {
    Layout layout = own.with(FileDefaults.YEAR, Headings.SPECIES, Headings.RIVER, Headings.NOTE);
    String subject = defaults.species() == null ? "" : SpeciesNames.usual(defaults.species());
    List<Site> sites = workspace.sites();
    this.table = file.table(hints.about(subject), layout);
    this.defaults = defaults;
    this.labels = new RowLabels(table, layout, found);
    this.species = labels.anySpecies(defaults.site() == null ? sites : List.of(defaults.site()));
    this.rivers =
        new Rivers(
            table, labels.rivers(sites).orElse(null), sites, defaults.site(), defaults.river());
    rivers.remember(hints);
    rivers.tell(found);
    labels.unread().check();
  }

  Table table() {
    return table;
  }

  RowLabels labels() {
    return labels;
  }

  /** Takes what is noticed while the rows are read. */
  Summary found() {
    return found;
  }

  /** The row's site, or null when the row is to be left out. */
  @Nullable Site site(Row row) {
    return rivers.of(row);
  }

  /** A row with no year of its own is of its date's season, or else of the year given. */
  SeasonKey season(Row row, Site site) {
    Cell date = row.get(Headings.DATE);
    int year =
        (row.get(FileDefaults.YEAR).isMissing() || table.splitsDates()) && date.hasYear()
            ? site.seasonOf(defaults.year() == null ? date.date() : date.date(defaults.year()))
            : defaults.year(row);
    return new SeasonKey(site, year, species(row, site));
  }

  /** The row's species, by the site's name for it if the site has one. */
  private String species(Row row, Site at) {
    String name = species.apply(row);
    if (!name.isEmpty()) {
      Optional<String> own = SpeciesNames.find(at, name);
      if (own.isEmpty() && notCounted.add(at.id() + "/" + name)) {
        found.fact(
            "The site %s does not count %s; those rows are stored, and show once it does."
                .formatted(at.id(), name));
      }
      return own.orElse(name);
    }
    return defaults.species() == null
        ? onlySpecies.computeIfAbsent(at.id(), id -> onlySpecies(row, at))
        : at.requireSpecies(defaults.species());
  }

  /** Chum and pink go to sea as fry, so no fish with a winter in fresh water is one of them. */
  private String onlySpecies(Row row, Site at) {
    if (at.species().size() == 1) {
      return at.species().get(0);
    }
    List<String> possible =
        at.species().stream()
            .filter(name -> !Set.of("chum", "pink").contains(SpeciesNames.usual(name)))
            .toList();
    if (possible.size() != 1 || !table.rows().stream().allMatch(SurveyTable::winteredInTheRiver)) {
      throw new Question(
          row.get(Headings.SPECIES)
              .describe("the species is needed. Put it in the file, or give it (--species S)"),
          "species",
          "Which species?",
          at.species());
    }
    found.doubt(
        "%s names no species. It is read as %s, the only one at %s that has such ages."
            .formatted(table.sheet().where(), Words.name(possible.get(0)), at.name()));
    return possible.get(0);
  }

  private static boolean winteredInTheRiver(Row row) {
    return Optional.ofNullable(WrittenAge.written(row))
        .map(WrittenAge::parse)
        .filter(age -> age.matches("[1-4]\\.."))
        .isPresent();
  }
}
