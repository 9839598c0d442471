package org.towerlog.app.features.sync;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.Timeout;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.sync.BundleLabel;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** Bundles through the browser. They pass through a temporary file, never through memory. */
final class BundlePages {
  static final String PATH = "/sync/bundle";

  private static final Duration WAIT_FOR_ESTIMATES = Duration.ofSeconds(10);

  private BundlePages() {}

  static void download(Request request) throws IOException {
    Workspace workspace = request.workspace();
    Path file = Files.createTempFile("towerlog", ".bundle");
    try {
      BundleLabel label =
          new BundleExchange(workspace).export(file, request.query().names("sites"));
      String name =
          "%s-%s-%s.towerlog"
              .formatted(
                  label.sites().size() > 3 ? "sites" : String.join("-", label.sites()),
                  LocalDate.ofInstant(label.madeAt(), OfficeLink.of(workspace).zone()),
                  label.fromOffice() ? "receipt" : "for-office");
      request.http().header("Content-Disposition", "attachment; filename=\"" + name + "\"");
      request.http().contentType("application/octet-stream");
      request.http().res().setContentLengthLong(Files.size(file));
      Files.copy(file, request.http().res().getOutputStream());
    } finally {
      Files.deleteIfExists(file);
    }
  }

  static void upload(Request request) throws IOException {
    UploadedFile sent = request.http().uploadedFile("bundle");
    if (sent == null || sent.filename().isEmpty()) {
      throw new Refused("Choose the bundle file.");
    }
    Path file = Files.createTempFile("towerlog", ".bundle");
    try (InputStream in = sent.content();
        OutputStream out = Files.newOutputStream(file)) {
      in.transferTo(out);
      BundleExchange exchange = new BundleExchange(request.workspace());
      if (request.form().has("new-office")) {
        exchange.adoptOfficeOf(file);
      }
      answer(request, exchange.take(file, request.form().has("new-sites")));
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static void answer(Request request, BundleExchange.Taken taken) {
    List<String> problems = taken.outcome().problems();
    String said =
        Stream.of(List.of(taken.sentence()), problems, taken.notes())
            .flatMap(List::stream)
            .collect(Collectors.joining(" "));
    if (request.workspace().role() == Workspace.Role.OFFICE) {
      Timeout.await(WAIT_FOR_ESTIMATES, new OfficeFolder(request.workspace())::afterReceiving);
      String sites = String.join(",", taken.outcome().sites());
      Link receipt = new Link("Save the receipt for the camp", PATH + "?sites=" + sites);
      request.fragment(new Notice(problems.isEmpty() ? Tone.GOOD : Tone.BAD, said, receipt));
    } else if (problems.isEmpty()) {
      request.done(said, SyncPages.PATH);
    } else {
      throw new Refused(said);
    }
  }
}
