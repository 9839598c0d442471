package org.towerlog.app.features.imports;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.TableReading;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.UploadLimit;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.store.Author;
import org.towerlog.store.Refused;
import org.towerlog.ui.imports.AddFilesPage;

/** "Add files": the drop zone, and the preview of what was dropped. */
final class AddFilesPages {
  private static final Author PREVIEW = Author.typed("Preview", null);

  private AddFilesPages() {}

  /** A link from a page about one kind of file names it as {@code sort}. */
  static void show(Request request) {
    List<Importer> kinds = request.workspace().collect(Feature::importers);
    String sort = request.query().optional("sort");
    request.page(
        "Add files",
        new AddFilesPage(
            request.site().name(),
            Urls.page(request.site(), "import/files"),
            sort == null ? "" : SortedFile.find(kinds, sort).id(),
            UploadLimit.MB,
            kinds.stream()
                .map(kind -> new AddFilesPage.Kind(kind.id(), kind.title(), kind.description()))
                .toList()));
  }

  /**
   * Previews the files, or with {@code confirm} stores them. If there are serious warnings, {@code
   * agree} must name these very ones: the records may have changed since they were shown.
   */
  static void receive(Request request) {
    try (PackedFolder folder = new PackedFolder()) {
      Upload upload = folder.unpack(request);
      Drop drop = new Drop(upload);
      Author author = upload.form().has("confirm") ? request.author() : null;
      Import agreed =
          (edit, summary) -> {
            drop.store(edit, summary);
            if (!summary.serious().isEmpty()
                && !Previews.agreement(drop).equals(upload.form().optional("agree"))) {
              throw new Refused("The warnings have not been agreed to.");
            }
          };
      Summary stored = null;
      try {
        stored =
            author == null
                ? drop.run(request.workspace(), PREVIEW, "", true)
                : agreed.run(request.workspace(), author, drop.source(), false);
      } catch (Refused shownByThePreview) {
        request.http().status(author == null ? 200 : 409);
      }
      request.fragment(new Previews(upload, drop).of(author == null ? null : stored));
    }
  }

  /** The route of scripts, which name the kind of their files as {@code sort} and are not asked. */
  static void receiveOneKind(Request request) {
    List<Importer> kinds = request.workspace().collect(Feature::importers);
    Importer kind =
        SortedFile.find(
            kinds, Objects.requireNonNullElse(request.query().optional("sort"), "tower-sheets"));
    try (PackedFolder folder = new PackedFolder()) {
      Upload sent = folder.unpack(request);
      TableReading tables = new TableReading(sent.workspace(), sent.site().id(), sent.hints());
      Upload upload = sent.with(sent.answers().with(Upload.MEANT, "yes")).with(tables.hints());
      boolean confirmed = upload.form().has("confirm");
      String source = upload.sent().stream().map(SentFile::path).collect(Collectors.joining(", "));
      Summary summary =
          tables
              .finishing(kind.reader().apply(upload))
              .run(request.workspace(), request.author(), source, !confirmed);
      request.fragment(summary.view(confirmed ? Previews.next(request.site()) : null));
    }
  }
}
