package org.towerlog.app.features.surveys.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.web.Values;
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
  static final Heading YEAR = Headings.YEAR.or("Season");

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

  /** The row's year, or the one given; null if there is neither. */
  @Nullable Integer yearOrNull(Row row) {
    Cell cell = row.get(YEAR);
    return cell.isMissing() ? year : Integer.valueOf(cell.whole(1900, 2200));
  }

  int year(Row row) {
    Integer found = yearOrNull(row);
    if (found == null) {
      throw new Question(
          row.get(YEAR).describe("the year is needed. Put it in the file, or give it (--year Y)"),
          "year",
          "Which year?",
          List.of());
    }
    return found;
  }
}
