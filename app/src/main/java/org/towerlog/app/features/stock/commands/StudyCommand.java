package org.towerlog.app.features.stock.commands;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.features.stock.analysis.Returns;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.features.stock.inputs.Example;
import org.towerlog.app.features.stock.inputs.SiteRecords;
import org.towerlog.app.features.stock.inputs.SiteStock;
import org.towerlog.app.features.stock.inputs.Stock;
import org.towerlog.app.features.stock.inputs.StockTable;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.tables.HintOptions;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command about one stock. It opens the data folder only when it is given a site. */
abstract class StudyCommand extends FolderCommand {
  private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--site",
      order = 1,
      paramLabel = "ID",
      description = "Use this site's escapements, ages and harvests.")
  private @Nullable String site;

  @Option(names = "--species", order = 2, paramLabel = "S", description = "The site's species.")
  private @Nullable String species;

  @Option(
      names = "--example",
      order = 3,
      paramLabel = "NAME",
      description = "Use a worked example: salcha, chena, anvik or copper.")
  private @Nullable Example example;

  @Option(
      names = "--escapement",
      order = 4,
      paramLabel = "FILE",
      description = "A table of year, escapement and ages.")
  private @Nullable Path escapement;

  @Option(
      names = "--harvest",
      order = 5,
      paramLabel = "FILE",
      description = "A table of fishery, year, total and ages.")
  private @Nullable Path harvest;

  @Option(
      names = "--paired-sonar",
      order = 6,
      paramLabel = "FILE",
      description = "A table of paired sonar counts, for the share 'sonar'.")
  private @Nullable Path pairs;

  @Mixin private HintOptions hints;

  abstract void run(Study study, DataFolder folder);

  /** Adds the choices that the command offers as options. */
  void addChoices(Set<Choice> choices) {}

  @Spec
  final void setSpec(CommandSpec command) {
    spec = command;
    Set<Choice> choices = EnumSet.noneOf(Choice.class);
    addChoices(choices);
    for (Choice choice : choices) {
      String usual = choice.usual().isEmpty() ? "" : " (default: " + choice.usual() + ")";
      command.addOption(
          OptionSpec.builder("--" + choice.code())
              .order(10)
              .type(choice.type)
              .arity("1")
              .splitRegex(choice.type.isArray() && choice.type != String[].class ? "," : "")
              .paramLabel(choice.placeholder)
              .description((choice.label + usual + ". " + choice.hint).strip().replace("%", "%%"))
              .build());
    }
  }

  /** Every scenario, unless one was typed. */
  final List<Returns> wanted(Study study) {
    List<Returns> all = Returns.all(study);
    return new Values(this::given).has(Choice.SCENARIO.code())
        ? List.of(Returns.chosen(study, all))
        : all;
  }

  /** Adds the files that only some commands take. */
  void addFiles(BiConsumer<StockTable, @Nullable Path> file) {}

  @Override
  protected final void run(DataFolder folder) {
    Map<StockTable, InputFile> files = new EnumMap<>(StockTable.class);
    BiConsumer<StockTable, @Nullable Path> add =
        (table, path) -> {
          if (path != null) {
            files.put(table, InputFile.read(path));
          }
        };
    add.accept(StockTable.ESCAPEMENT, escapement);
    add.accept(StockTable.HARVEST, harvest);
    add.accept(StockTable.PAIRED_SONAR, pairs);
    addFiles(add);
    Stock stock = stock(folder, files);
    warn(stock.notes());
    run(Study.of(stock, new Values(this::given)), folder);
  }

  private Stock stock(DataFolder folder, Map<StockTable, InputFile> files) {
    if (example != null) {
      terminal().err().println("Source: " + example.citation());
      return example.stock().with(files, hints.hints());
    }
    if (site != null || species != null) {
      try (Workspace workspace = open(folder, Workspace.Role.CAMP)) {
        SiteRecords records = records(workspace);
        return SiteStock.of(workspace, records.site(), records.species())
            .with(files, hints.hints());
      }
    }
    if (files.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "Say which stock: give a file, or --site with --species, or --example.");
    }
    return Stock.of(files, hints.hints());
  }

  final SiteRecords records(Workspace workspace) {
    if (site == null || species == null) {
      throw new ParameterException(spec.commandLine(), "Give both --site and --species.");
    }
    Site found = workspace.site(site);
    return new SiteRecords(found, found.requireSpecies(species));
  }

  final void warn(List<String> cautions) {
    cautions.forEach(terminal().err()::println);
  }

  /**
   * An option as it was typed. Each use of {@code --shares} is a scenario; other repeats make a
   * list.
   */
  private @Nullable String given(String name) {
    OptionSpec option = spec.findOption("--" + name);
    return option == null
        ? null
        : String.join(name.equals(Choice.SHARES.code()) ? ";" : ",", option.originalStringValues());
  }
}
