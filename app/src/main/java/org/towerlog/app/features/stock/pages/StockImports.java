package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.towerlog.app.features.stock.analysis.Labels;
import org.towerlog.app.features.stock.inputs.SiteRecords;
import org.towerlog.app.features.stock.inputs.StockTable;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.web.Request;
import org.towerlog.ui.imports.ImportPage;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;

/** The import pages for a site's stock records. The field's import page does not offer them. */
enum StockImports {
  HARVEST(StockTable.HARVEST.title(), StockTable.HARVEST.columns()),
  ESCAPEMENT_AGES(
      "Escapement ages",
      "A column year, and ages such as age_4 (fish in the sample or the run) or age_4_percent. These take the place of the carcasses' ages."),
  PAIRED_SONAR(StockTable.PAIRED_SONAR.title(), StockTable.PAIRED_SONAR.columns());

  private final String title;
  private final String columns;

  StockImports(String title, String columns) {
    this.title = title;
    this.columns = columns;
  }

  static void show(Visit visit) {
    visit.requireSite();
    StockImports chosen = chosen(visit);
    List<FormField> fields =
        new ArrayList<>(List.of(FormField.of(FormField.Type.FILE, "file", "File", "")));
    if (chosen == HARVEST) {
      fields.add(
          FormField.of(
              FormField.Type.TEXT, "fishery", "Fishery", "Only if the file has no such column."));
    }
    List<Link> sorts =
        Arrays.stream(values())
            .map(sort -> new Link(sort.title, sort.path(visit), sort == chosen))
            .toList();
    visit
        .request()
        .page(
            "Import",
            new ImportPage(
                sorts,
                chosen.title + " of " + visit.study().stock().name(),
                chosen.columns,
                chosen.path(visit),
                fields));
  }

  static void run(Visit visit) {
    Request request = visit.request();
    SiteRecords records = visit.requireSite();
    Upload upload = Upload.of(request);
    InputFile file = upload.file();
    Import read =
        switch (chosen(visit)) {
          case HARVEST ->
              records.harvests(file, upload.hints(), request.form().optional("fishery"));
          case ESCAPEMENT_AGES -> records.ages(file, upload.hints());
          case PAIRED_SONAR -> records.pairs(file, upload.hints());
        };
    boolean confirmed = request.form().has("confirm");
    Summary summary = read.run(request.workspace(), request.author(), file.name(), !confirmed);
    request.fragment(
        summary.view(confirmed ? new Link("Back to the stock", visit.path("data")) : null));
  }

  Link link(Visit visit) {
    return new Link("Import " + title.toLowerCase(Locale.ROOT), path(visit));
  }

  private String path(Visit visit) {
    return visit.path("import/" + Labels.code(this));
  }

  private static StockImports chosen(Visit visit) {
    return visit.request().path().choice("table", HARVEST);
  }
}
