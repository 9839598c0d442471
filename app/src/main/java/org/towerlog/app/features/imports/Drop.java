package org.towerlog.app.features.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Answers;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.NotMeant;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.TableReading;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;

/**
 * Any mix of files for one site, sorted by kind and read. They are stored all together or not at
 * all.
 */
final class Drop implements Import {
  private static final int ROWS_SEARCHED = 200;
  private static final int REASONS_SHOWN = 10;

  private final Upload all;
  private final List<Part> parts = new ArrayList<>();
  private final List<SortedFile> leftOut = new ArrayList<>();
  private final Set<Object> answersUsed = new HashSet<>();

  /**
   * Reads the files. An answer holds for all of them, unless its name starts with a key and a dot.
   */
  Drop(Upload all) {
    this.all = all;
    Workspace workspace = all.workspace();
    List<Importer> kinds = workspace.collect(Feature::importers);

    Answers shared =
        all.answers()
            .with(Upload.MEANT, all.sent().size() == 1 ? "yes" : null)
            .with(Upload.YEAR_NEARBY, yearNearby());
    Hints remembering = new TableReading(workspace, all.site().id(), all.hints()).hints();
    Map<String, List<SortedFile>> groups = new LinkedHashMap<>();
    List<SortedFile> recognised =
        all.sent().stream()
            .map(
                file ->
                    SortedFile.of(all.with(shared).with(remembering).with(List.of(file)), kinds))
            .toList();
    OtherRivers rivers = new OtherRivers(all.site(), workspace.sites(), recognised);
    for (SortedFile sorted : recognised.stream().map(rivers::sift).toList()) {
      if (sorted.kinds().isEmpty()) {
        leftOut.add(sorted);
      } else {
        Importer kind = sorted.kinds().get(0);
        groups
            .computeIfAbsent(
                kind.together() && sorted.kinds().size() == 1
                    ? kind.id()
                    : SortedFile.key(sorted.file()),
                key -> new ArrayList<>())
            .add(sorted);
      }
    }
    groups.forEach((key, files) -> parts.add(new Part(key, files)));
    parts.sort(Comparator.comparing(part -> kinds.indexOf(part.files().get(0).kinds().get(0))));
    taken().forEach(part -> part.read(upload(part, shared)));
  }

  private @Nullable Integer yearNearby() {
    List<Integer> years =
        all.sent().stream()
            .flatMap(file -> Clues.in(file.path()).years().stream())
            .distinct()
            .toList();
    return years.size() == 1 ? years.get(0) : null;
  }

  private Upload upload(Part part, Answers shared) {
    Answers own = answers(part);
    Answers answers = own.over(shared);
    if (part.files().stream().allMatch(SortedFile::chosen)) {
      answers = answers.with(Upload.MEANT, "yes");
    }
    List<SentFile> files = part.files().stream().map(SortedFile::file).toList();
    Hints said = own.hints();
    Hints given = all.hints();
    Hints hints =
        new Hints(
            said.dates() == null ? given.dates() : said.dates(),
            said.encoding() == null ? given.encoding() : said.encoding(),
            said.decimal() == null ? given.decimal() : said.decimal(),
            said.tab() == null ? given.tab() : said.tab(),
            said.mapping().over(mappingFor(files)),
            "",
            null);
    return new Upload(all.workspace(), all.site(), answers, hints, files);
  }

  /** Of a mapping that was given for all files, the answers about headings that these have. */
  private Mapping mappingFor(List<SentFile> files) {
    Mapping given = all.hints().mapping();
    if (!given.isEmpty() && all.sent().size() > 1) {
      Set<String> cells = files.stream().flatMap(this::firstCells).collect(Collectors.toSet());
      given =
          new Mapping(
              given.roles().stream()
                  .filter(role -> cells.contains(Heading.key(role.heading())))
                  .toList(),
              given.codes().stream()
                  .filter(code -> cells.contains(Heading.key(code.heading())))
                  .toList(),
              given.only().stream()
                  .filter(only -> cells.contains(Heading.key(only.heading())))
                  .toList());
    }
    answersOf(given).forEach(answersUsed::add);
    return given;
  }

  private static Stream<?> answersOf(Mapping mapping) {
    return Stream.of(mapping.roles(), mapping.codes(), mapping.only()).flatMap(List::stream);
  }

  private Stream<String> firstCells(SentFile file) {
    try {
      return file.open().sheets(all.hints()).stream()
          .flatMap(sheet -> sheet.rows().stream().limit(ROWS_SEARCHED))
          .flatMap(row -> row.cells().stream())
          .map(cell -> Heading.key(cell.text()))
          .toList()
          .stream();
    } catch (Refused notATable) {
      return Stream.empty();
    }
  }

  /** What the user has said about this part alone. */
  Answers answers(Part part) {
    Answers own = all.answers().about(part.key());
    return own.values().has("reset") ? Answers.NONE.with("kind", own.all("kind")) : own;
  }

  boolean skips(Part part) {
    return answers(part).values().has("skip");
  }

  List<Part> parts() {
    return parts;
  }

  /** The parts that the user has not left out. */
  List<Part> taken() {
    return parts.stream().filter(part -> !skips(part)).toList();
  }

  /** What must be agreed to, as of the latest {@link #store}. */
  List<String> serious() {
    return Stream.concat(
            leftOutInDoubt(), parts.stream().flatMap(part -> part.summary().serious().stream()))
        .distinct()
        .toList();
  }

  private Stream<String> leftOutInDoubt() {
    return leftOut.stream()
        .filter(SortedFile::doubtful)
        .limit(REASONS_SHOWN)
        .map(one -> one.file().path() + " is left out, as " + one.why() + ".");
  }

  List<SortedFile> leftOut() {
    return leftOut;
  }

  /** The files' names, for the history. */
  String source() {
    return taken().stream().map(Part::names).collect(Collectors.joining(", "));
  }

  /** Refuses if any part does, or if there is none. Each part's own summary is kept with it. */
  @Override
  public void store(Edit edit, Summary summary) {
    for (Part part : taken()) {
      part.store(edit);
      if (part.problem() instanceof NotMeant reason) {
        parts.remove(part);
        part.files()
            .forEach(
                one ->
                    leftOut.add(
                        SortedFile.leftOut(one.file(), String.valueOf(reason.getMessage()))));
      }
    }
    List<Part> taken = taken();
    if (taken.isEmpty()) {
      throw new Refused(nothing());
    }
    leftOutInDoubt().forEach(summary::doubt);
    List<String> problems =
        taken.stream()
            .map(Part::problem)
            .filter(Objects::nonNull)
            .map(Refused::getMessage)
            .toList();
    if (!problems.isEmpty()) {
      throw new Refused(
          String.join("\n", problems) + (taken.size() > 1 ? "\nNothing was stored." : ""));
    }
    answersOf(all.hints().mapping())
        .filter(answer -> !answersUsed.contains(answer))
        .findFirst()
        .ifPresent(
            answer -> {
              throw new Refused("None of these files has the heading in \"" + answer + "\".");
            });
    taken.forEach(
        part ->
            summary.includeUnder(part.title() + ", from " + part.names() + ":", part.summary()));
    leftOut.forEach(
        one -> summary.oddity("Files that were left out", one.file().path() + ": " + one.why()));
  }

  private String nothing() {
    if (leftOut.isEmpty()) {
      return "There are no tables or sonar exports here. Towerlog reads .csv, .tsv, .txt, .xlsx, .xls, .ods and .json files.";
    }
    return "Nothing here can be imported to "
        + all.site().name()
        + ".\n"
        + leftOut.stream()
            .limit(REASONS_SHOWN)
            .map(one -> one.file().path() + ": " + one.why() + ".\n")
            .collect(Collectors.joining())
        + "To read a file all the same, give its --kind: "
        + SortedFile.ids(all.workspace().collect(Feature::importers))
        + ".";
  }
}
