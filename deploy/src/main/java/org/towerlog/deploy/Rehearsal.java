package org.towerlog.deploy;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.Main;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.QuietLog;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.app.server.camp.CampGate;
import org.towerlog.app.server.demo.Demo;
import org.towerlog.store.site.Site;

/**
 * Does what a camp does most, on the demo's season, while Java lists the classes that it loads. The
 * launchers turn that list into a class-data archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes the folder in which to make its scratch data. */
  public static void main(String[] args) throws IOException {
    System.setProperty("java.util.logging.config.class", QuietLog.class.getName());
    DataFolder folder = new DataFolder(Files.createTempDirectory(Path.of(args[0]), "rehearsal"));
    try (Workspace workspace =
        new Workspace(folder, Clock.systemUTC(), Workspace.Role.DEMO, Features.ALL)) {
      Demo.fill(workspace);
      Site site = workspace.sites().get(0);
      int year = site.seasonOf(workspace.today(site));
      String season =
          " --site %s --year %s --species %s".formatted(site.id(), year, site.species().get(0));
      for (String format : List.of("table", "csv", "json")) {
        run("daily" + season + " --format " + format, folder, Writer.nullWriter());
        run("total" + season + " --format " + format, folder, Writer.nullWriter());
      }
      run("site list", folder, Writer.nullWriter());
      Path counts = folder.path().resolve("counts.csv");
      try (Writer file = Files.newBufferedWriter(counts)) {
        run("export counts --site %s --year %s".formatted(site.id(), year), folder, file);
      }
      run("import counts --yes --site " + site.id(), folder, Writer.nullWriter(), counts);
      new Server(workspace, new CampGate(), "127.0.0.1", 0, config -> {}).close();
    } catch (RuntimeException e) {
      System.err.println("The rehearsal ended early, so starts will be slower: " + e);
    }
    try (Stream<Path> files = Files.walk(folder.path())) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
    System.exit(0);
  }

  private static void run(String words, DataFolder folder, Writer out, Path... files) {
    Terminal system = Terminal.system();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    List<String> args = new ArrayList<>(List.of(words.split(" ")));
    Stream.of(files).map(Path::toString).forEach(args::add);
    args.addAll(List.of("--data", folder.path().toString()));
    Terminal quiet = new Terminal(system.in(), new PrintWriter(out), nowhere, system.clock());
    if (Main.run(quiet, args.toArray(String[]::new)) != 0) {
      system.err().println("The rehearsal of '" + words + "' failed.");
    }
  }
}
