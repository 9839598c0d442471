package org.towerlog.app.platform.imports;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;

/**
 * The files for one importer, with what the user has said about them.
 *
 * @param at their site; null for files that belong to none
 */
public record Upload(
    Workspace workspace, @Nullable Site at, Answers answers, Hints hints, List<SentFile> sent) {
  /** An answer that is there when the user meant these very files, and not just their folder. */
  public static final String MEANT = "meant";

  /** An answer that holds the year which the names of the other files give. */
  public static final String YEAR_NEARBY = "year-nearby";

  /** What a form has sent. */
  public static Upload of(Request request) {
    Answers answers = new Answers(request.http().formParamMap());
    List<SentFile> sent = new ArrayList<>();
    request
        .http()
        .uploadedFileMap()
        .forEach(
            (field, files) ->
                files.stream()
                    .filter(file -> !file.filename().isEmpty())
                    .forEach(
                        file ->
                            sent.add(new SentFile(field, file.filename(), "", () -> read(file)))));
    Site site = request.path().has("site") ? request.site() : null;
    return new Upload(request.workspace(), site, answers, answers.hints(), sent);
  }

  public Site site() {
    return Objects.requireNonNull(at);
  }

  public Values form() {
    return answers.values();
  }

  /** The file, for an importer that reads one at a time. */
  public InputFile file() {
    return first().open();
  }

  public SentFile first() {
    return sent.stream().findFirst().orElseThrow(() -> new Refused("Choose the file to import."));
  }

  /** The files of one field. Each is read only when the stream reaches it. */
  public Stream<InputFile> files(String field) {
    return sent.stream().filter(file -> file.field().equals(field)).map(SentFile::open);
  }

  /** Whether any sheet of the file passes a test. */
  public boolean anySheet(BiPredicate<Sheet, Site> test) {
    return file().sheets(hints).stream().anyMatch(sheet -> test.test(sheet, site()));
  }

  /** The one year that the file's name gives, or else its nearest folder's that gives any. */
  public @Nullable Integer namedYear() {
    List<Integer> years = first().nearest(Clues::years);
    return years.size() == 1 ? years.get(0) : null;
  }

  /** Likewise the species, which need not be one of the site's. */
  public @Nullable String namedSpecies() {
    List<String> species = first().nearest(clues -> clues.species(site()));
    return species.size() == 1 ? species.get(0) : null;
  }

  public Upload with(Answers others) {
    return new Upload(workspace, at, others, hints, sent);
  }

  public Upload with(Hints other) {
    return new Upload(workspace, at, answers, other, sent);
  }

  public Upload with(List<SentFile> files) {
    return new Upload(workspace, at, answers, hints, files);
  }

  private static InputFile read(UploadedFile file) {
    try (InputStream in = file.content()) {
      return InputFile.read(file.filename(), in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
