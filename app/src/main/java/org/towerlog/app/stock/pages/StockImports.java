package org.towerlog.app.stock.pages;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.imports.Import;
import org.towerlog.app.imports.Summary;
import org.towerlog.app.imports.Upload;
import org.towerlog.app.stock.inputs.StockTable;
import org.towerlog.app.tables.InputFile;
import org.towerlog.app.web.Request;
import org.towerlog.app.workspace.NotFound;
import org.towerlog.ui.imports.ImportPage;
import org.towerlog.ui.imports.ImportResult;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;

/**
 * The import pages for harvests and paired sonar counts. The field's import page does not offer
 * them.
 */
final class StockImports {
  private static final List<StockTable> STORED =
      List.of(StockTable.HARVEST, StockTable.PAIRED_SONAR);

  private StockImports() {}

  static void show(Visit visit) {
    visit.requireSite();
    StockTable chosen = chosen(visit);
    List<FormField> fields =
        new ArrayList<>(List.of(FormField.of(FormField.Type.FILE, "file", "File", "")));
    if (chosen == StockTable.HARVEST) {
      fields.add(
          FormField.of(
              FormField.Type.TEXT, "fishery", "Fishery", "Only if the file has no such column."));
    }
    List<Link> sorts =
        STORED.stream()
            .map(table -> new Link(table.title(), path(visit, table), table == chosen))
            .toList();
    visit
        .request()
        .page(
            "Import",
            new ImportPage(
                sorts,
                chosen.title() + " of " + visit.study().stock().name(),
                chosen.columns(),
                path(visit, chosen),
                fields));
  }

  static void run(Visit visit) {
    Request request = visit.request();
    Upload upload = new Upload(request);
    InputFile file = upload.file("file");
    Import read =
        chosen(visit) == StockTable.HARVEST
            ? visit.requireSite().harvests(file, upload.hints(), request.form().optional("fishery"))
            : visit.requireSite().pairs(file, upload.hints());
    boolean confirmed = request.form().has("confirm");
    Summary summary = read.run(request.workspace(), request.author(), file.name(), !confirmed);
    request.fragment(
        new ImportResult(
            summary.lines(),
            summary.oddities().stream()
                .map(o -> new ImportResult.Oddity(o.what(), o.places()))
                .toList(),
            confirmed ? new Link("Back to the stock", visit.path("data")) : null));
  }

  static String path(Visit visit, StockTable table) {
    return visit.path("import/" + table.id());
  }

  private static StockTable chosen(Visit visit) {
    String id = visit.request().path().text("table");
    return STORED.stream()
        .filter(table -> table.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new NotFound("There is no import called '" + id + "'."));
  }
}
