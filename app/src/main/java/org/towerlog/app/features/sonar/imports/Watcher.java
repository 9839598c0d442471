package org.towerlog.app.features.sonar.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.files.SonarFiles;
import org.towerlog.app.platform.imports.Folders;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.formats.Limits;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Refused;
import org.towerlog.store.StoreFailure;
import org.towerlog.store.site.Site;

/**
 * Imports from the watched folders while a server runs. A file is read once it has stayed the same
 * between two looks, so that one that is still being written is left alone. One that cannot be
 * opened, as when another program has it locked, is tried at every look. After a restart every file
 * is read again, which changes nothing that was imported, corrected or deleted before.
 */
public final class Watcher {
  public static final Duration PAUSE = Duration.ofSeconds(15);

  private static final Author AUTHOR = Author.typed("Watched folder", null);

  private final Workspace workspace;
  private final Function<Path, InputFile> opener;
  private final Map<Watch, Folder> folders = new ConcurrentHashMap<>();

  /** What is remembered of one folder. Problems are kept by the path of their file. */
  private static final class Folder {
    Set<Folders.Entry> lastSeen = Set.of();
    final Set<Folders.Entry> read = new HashSet<>();
    final List<Located> recordings = new ArrayList<>();
    final Map<String, String> problems = new ConcurrentSkipListMap<>();
  }

  public Watcher(Workspace workspace) {
    this(workspace, InputFile::read);
  }

  Watcher(Workspace workspace, Function<Path, InputFile> opener) {
    this.workspace = workspace;
    this.opener = opener;
  }

  /** What could not be imported from the site's folders, and why. */
  public List<String> problems(Site site) {
    return Watch.at(workspace.store(), site).stream()
        .map(folders::get)
        .filter(Objects::nonNull)
        .flatMap(folder -> folder.problems.values().stream())
        .toList();
  }

  /** Looks at each folder once. */
  public synchronized void look() {
    List<Watch> watches = Watch.all(workspace.store());
    folders.keySet().retainAll(watches);
    for (Watch watch : watches) {
      Folder folder = folders.computeIfAbsent(watch, w -> new Folder());
      try {
        look(watch, folder);
        folder.problems.remove("");
      } catch (IOException | Refused | StoreFailure e) {
        folder.problems.put(
            "", "Nothing can be imported for station " + watch.station() + ". " + e.getMessage());
      }
    }
  }

  private void look(Watch watch, Folder folder) throws IOException {
    Site site = workspace.site(watch.site());
    List<Folders.Entry> exports = Folders.list(Path.of(watch.folder()), closed -> {});
    List<Folders.Entry> fresh =
        exports.stream()
            .filter(folder.lastSeen::contains)
            .filter(export -> !folder.read.contains(export))
            .toList();
    folder.lastSeen = new HashSet<>(exports);
    folder.read.retainAll(folder.lastSeen);
    Set<String> present = exports.stream().map(Folders.Entry::below).collect(Collectors.toSet());
    folder.problems.keySet().removeIf(path -> !path.isEmpty() && !present.contains(path));
    SonarImport all =
        new SonarImport(
            site,
            new SonarFiles(SonarLog.station(site, watch.station()), Hints.NONE, null),
            watch.match(),
            false);
    List<Folders.Entry> opened = new ArrayList<>();
    for (Folders.Entry export : fresh) {
      folder.problems.remove(export.below());
      if (export.bytes() > Limits.FILE_BYTES) {
        opened.add(export);
      }
      all.add(
          export.below(),
          "",
          () -> {
            InputFile file = opener.apply(export.file());
            opened.add(export);
            return file;
          });
    }
    Set<String> unchanged =
        folder.read.stream().map(Folders.Entry::below).collect(Collectors.toSet());
    folder.recordings.removeIf(one -> !unchanged.contains(one.file()));
    if (!all.recordings().isEmpty()) {
      // The other bank's files need not arrive in the same look.
      TwoBanks.refuse(
          Stream.concat(folder.recordings.stream(), all.recordings().stream()).toList());
      all.run(workspace, AUTHOR, watch.folder(), false);
    }
    folder.recordings.addAll(all.recordings());
    folder.problems.putAll(all.unread());
    folder.read.addAll(opened);
  }
}
