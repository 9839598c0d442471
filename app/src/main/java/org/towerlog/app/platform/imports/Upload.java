package org.towerlog.app.platform.imports;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;

/** What was sent from the import page. */
public record Upload(Request request) {
  public Workspace workspace() {
    return request.workspace();
  }

  public Site site() {
    return request.site();
  }

  public Values form() {
    return request.form();
  }

  public Hints hints() {
    Values form = form();
    return Hints.parse(
        form.optional("dates"),
        form.optional("encoding"),
        form.optional("decimal"),
        form.optional("tab"));
  }

  public InputFile file(String field) {
    return files(field).findFirst().orElseThrow(() -> new Refused("Choose the file to import."));
  }

  /** The files of one field. Each is read only when the stream reaches it. */
  public Stream<InputFile> files(String field) {
    return request.http().uploadedFiles(field).stream()
        .filter(f -> !f.filename().isEmpty())
        .map(Upload::read);
  }

  /** The names of all the files, for the history. */
  public String source() {
    return request.http().uploadedFiles().stream()
        .map(UploadedFile::filename)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static InputFile read(UploadedFile file) {
    try (InputStream in = file.content()) {
      return InputFile.read(file.filename(), in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
