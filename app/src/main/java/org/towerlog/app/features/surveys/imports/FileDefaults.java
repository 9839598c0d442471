package org.towerlog.app.features.surveys.imports;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;

/**
 * What the user says of a file whose columns do not. Null leaves it to the file.
 *
 * @param site the only site to import to
 * @param river what the file calls that site
 */
record FileDefaults(
    @Nullable Site site, @Nullable String river, @Nullable Integer year, @Nullable String species) {
  static final Heading YEAR = Heading.of("year", "sample year", "season");
  static final Heading SPECIES = Heading.of("species");

  private static final Map<String, String> COMMON_NAMES =
      Map.of("king", "chinook", "dog", "chum", "silver", "coho", "red", "sockeye", "humpy", "pink");

  FileDefaults {
    Require.between("year", year, 1900, 2200);
  }

  static FileDefaults of(Upload upload) {
    Values form = upload.form();
    return new FileDefaults(
        upload.site(),
        form.optional("river"),
        form.optionalWhole("year"),
        form.optional("species"));
  }

  Rivers rivers(Workspace workspace, Table table) {
    return new Rivers(table, workspace.sites(), site, river);
  }

  /** The row's year, or the one given; null if there is neither. */
  @Nullable Integer yearOrNull(Row row) {
    Cell cell = row.get(YEAR);
    return cell.isMissing() ? year : Integer.valueOf(cell.whole(1900, 2200));
  }

  int year(Row row) {
    Integer found = yearOrNull(row);
    if (found == null) {
      throw row.get(YEAR).refuse("the year is needed. Put it in the file, or give it (--year Y)");
    }
    return found;
  }

  /** The row's species, by the site's name for it if the site has one. */
  String species(Row row, Site at) {
    Cell cell = row.get(SPECIES);
    if (cell.isMissing()) {
      if (species == null && at.species().size() > 1) {
        throw cell.refuse("the species is needed. Put it in the file, or give it (--species S)");
      }
      return species == null ? at.species().get(0) : at.requireSpecies(species);
    }
    String name = Heading.key(cell.text()).replaceFirst("(?<=.)salmon$", "");
    if (!name.matches("[a-z][a-z0-9]{0,39}")) {
      throw cell.refuse("this is not the name of a species");
    }
    return at.findSpecies(cell.text())
        .or(() -> at.findSpecies(name))
        .orElse(COMMON_NAMES.getOrDefault(name, name));
  }
}
