package org.towerlog.app.features.imports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.TableReading;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.TableQuestion;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.ui.Words;

/** The files of a drop that are read as one, and how that went. */
final class Part {
  private static final int NAMES_SHOWN = 4;

  private final String key;
  private final List<SortedFile> files;
  private @Nullable Import read;
  private @Nullable Refused problem;
  private Summary summary = new Summary();

  /** The key starts the names of this part's answers. The files are all of the same kind. */
  Part(String key, List<SortedFile> files) {
    this.key = key;
    this.files = files;
  }

  /** Reads the files. A refusal is kept, so that every part's can be shown at once. */
  void read(Upload upload) {
    List<Importer> kinds = files.get(0).kinds();
    try {
      if (kinds.size() > 1) {
        throw new Question(
            "%s could be %s. Say which (--kind)."
                .formatted(
                    names(), kinds.stream().map(Importer::id).collect(Collectors.joining(" or "))),
            "kind",
            "What does it hold?",
            kinds.stream().map(Importer::id).toList());
      }
      read = readWithClues(kinds.get(0), upload);
    } catch (Refused e) {
      problem = e;
    }
  }

  /**
   * A year or a species that the file lacks is taken from its name or its folder before it is asked
   * for.
   */
  private static Import readWithClues(Importer kind, Upload upload) {
    try {
      TableReading tables =
          new TableReading(upload.workspace(), upload.site().id(), upload.hints());
      return tables.finishing(kind.reader().apply(upload.with(tables.hints())));
    } catch (Question | TableQuestion question) {
      String name = question instanceof Question asked ? asked.name() : "species";
      Object clue = kind.together() || upload.form().has(name) ? null : clue(name, upload);
      if (clue == null) {
        throw question;
      }
      Import read = readWithClues(kind, upload.with(upload.answers().with(name, clue)));
      return (edit, summary) -> {
        read.store(edit, summary);
        summary.fact(
            "The %s is taken to be %s, from the name of the file or its folder."
                .formatted(name, clue));
      };
    }
  }

  /** A file that has a column for it, with blanks, is not answered for by its name. */
  private static @Nullable Object clue(String name, Upload upload) {
    Heading column = name.equals("year") ? Headings.YEAR : Headings.SPECIES;
    if (upload.anySheet((sheet, site) -> sheet.find(column).isPresent())) {
      return null;
    }
    return switch (name) {
      case "year" -> upload.namedYear();
      case "species" ->
          Optional.ofNullable(upload.namedSpecies())
              .filter(upload.site().species()::contains)
              .orElse(null);
      default -> null;
    };
  }

  /** Stores what was read. After a refusal, the caller must not let the edit stand. */
  void store(Edit edit) {
    summary = new Summary();
    files.stream()
        .filter(one -> !one.why().isEmpty())
        .forEach(
            one ->
                summary.oddity(
                    "A workbook is read as one kind of file",
                    one.file().path() + ": " + one.why()));
    try {
      if (read != null) {
        read.store(edit, summary);
      }
    } catch (Refused e) {
      problem = e;
    }
  }

  String key() {
    return key;
  }

  List<SortedFile> files() {
    return files;
  }

  /** Null while the user has yet to say. */
  @Nullable Importer kind() {
    return files.get(0).kinds().size() == 1 ? files.get(0).kinds().get(0) : null;
  }

  String title() {
    Importer kind = kind();
    return kind == null ? "A table" : kind.title();
  }

  String names() {
    String first =
        files.stream()
            .limit(NAMES_SHOWN)
            .map(one -> one.file().names().get(0))
            .collect(Collectors.joining(", "));
    return files.size() <= NAMES_SHOWN
        ? first
        : first + " and " + Words.fish(files.size() - NAMES_SHOWN) + " more";
  }

  @Nullable Refused problem() {
    return problem;
  }

  /** What the latest {@link #store} did. */
  Summary summary() {
    return summary;
  }
}
