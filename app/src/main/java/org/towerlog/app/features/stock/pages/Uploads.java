package org.towerlog.app.features.stock.pages;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.towerlog.app.features.stock.inputs.Stock;
import org.towerlog.app.features.stock.inputs.StockTable;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;

/** The stocks that were lately read from files. They live in memory only. */
final class Uploads {
  private static final int KEPT = 20;
  private static final int MOST_BYTES = 2 << 20;

  private final Map<String, Stock> stocks = new LinkedHashMap<>(16, 0.75f, true);

  static Uploads of(Workspace workspace) {
    return workspace.shared(Uploads.class, w -> new Uploads());
  }

  static void receive(Request request) {
    Upload upload = Upload.of(request);
    Map<StockTable, InputFile> files = new EnumMap<>(StockTable.class);
    for (StockTable table : StockTable.values()) {
      upload.files(table.id()).findFirst().ifPresent(file -> files.put(table, file));
    }
    if (files.isEmpty()) {
      throw new Refused("Choose at least one file.");
    }
    if (files.values().stream().mapToLong(InputFile::size).sum() > MOST_BYTES) {
      throw new Refused(
          "A stock's tables may be at most 2 MB together. Save just these tables as CSV.");
    }
    Stock stock = Stock.of(files, upload.hints());
    request.redirect(Visit.firstPage(of(request.workspace()).add(stock), stock));
  }

  private synchronized String add(Stock stock) {
    String id = "files-" + UUID.randomUUID();
    stocks.put(id, stock);
    if (stocks.size() > KEPT) {
      stocks.remove(stocks.keySet().iterator().next());
    }
    return id;
  }

  synchronized Stock get(String id) {
    Stock stock = stocks.get(id);
    if (stock == null) {
      throw new NotFound(
          id.startsWith("files-")
              ? "Files are analysed without being stored, and these are no longer held. Choose them again on the Stock page."
              : "There is no stock called '" + id + "'.");
    }
    return stock;
  }
}
