package org.towerlog.app.features.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.imports.Answers;
import org.towerlog.app.platform.imports.Folders;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.ImportCommand;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code import files}. */
@Command(description = "Import any mix of files and folders, telling each file's kind by itself.")
public final class ImportFilesCommand extends ImportCommand {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, or folders to search.")
  private List<Path> paths;

  @Mixin private SiteOption site;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "What the files are, as their own command is named, if Towerlog cannot tell.")
  private @Nullable String kind;

  @Option(names = "--year", paramLabel = "Y", description = "The year of files that give none.")
  private @Nullable Integer year;

  @Option(
      names = "--species",
      paramLabel = "S",
      description = "The species of files that give none.")
  private @Nullable String species;

  @Option(
      names = "--river",
      paramLabel = "NAME",
      description = "What a table of carcasses calls this site.")
  private @Nullable String river;

  @Option(
      names = "--column",
      paramLabel = "HEADING=SPECIES",
      description = "A column of fish, as for 'import counts'. May be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--station",
      paramLabel = "NAME",
      description = "The station that made all the sonar recordings.")
  private @Nullable String station;

  @Option(
      names = "--match",
      paramLabel = "TEXT",
      description = "Take only sonar recordings with this in their path.")
  private @Nullable String match;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "The length of each sonar recording whose file does not say.")
  private @Nullable Double minutes;

  @Option(
      names = "--length-unit",
      paramLabel = "m|cm|mm",
      description = "The unit of the sonar's lengths, if Towerlog asks.")
  private @Nullable String unit;

  @Option(
      names = "--replace",
      description = "Also replace counts and recordings that someone typed.")
  private boolean replace;

  /** Each part of a drop is read with its own answers. */
  @Override
  protected Import readTables(Workspace workspace, Hints given) throws IOException {
    return read(workspace, given);
  }

  @Override
  protected Import read(Workspace workspace, Hints given) throws IOException {
    Site at = site.site(workspace);
    List<SentFile> files = list();
    Answers answers =
        Answers.NONE
            .with("kind", kind)
            .with("year", year)
            .with("species", species)
            .with("river", river)
            .with("column", String.join(",", columns))
            .with("station", station)
            .with("match", match)
            .with("minutes", minutes)
            .with("unit", unit)
            .with("replace", replace ? "yes" : null);
    while (true) {
      Drop drop = new Drop(new Upload(workspace, at, answers, given, files));
      Answers more = terminal().interactive() ? ask(drop, answers) : answers;
      if (more.equals(answers)) {
        return drop;
      }
      answers = more;
    }
  }

  /** Puts each part's question to the user. One that is left unanswered becomes a refusal. */
  private Answers ask(Drop drop, Answers answers) {
    Answers more = answers;
    for (Part part : drop.parts()) {
      if (part.problem() instanceof Question question) {
        String choices =
            question.choices().isEmpty() ? "" : " (" + String.join(", ", question.choices()) + ")";
        more =
            more.with(
                part.key() + "." + question.name(),
                terminal().ask(part.names() + ": " + question.label() + choices));
      }
    }
    return more;
  }

  private List<SentFile> list() throws IOException {
    Map<Path, SentFile> files = new LinkedHashMap<>();
    for (Path path : paths) {
      String above = Folders.chosen(path);
      for (Folders.Entry entry :
          Folders.list(path, closed -> terminal().err().println(closed + " cannot be opened."))) {
        files.putIfAbsent(
            entry.file().toAbsolutePath().normalize(),
            new SentFile("", entry.below(), above, () -> InputFile.read(entry.file())));
      }
    }
    return List.copyOf(files.values());
  }

  @Override
  protected List<Path> files() {
    return paths;
  }
}
