package org.towerlog.app.features.sonar.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.sonar.files.SonarFiles;
import org.towerlog.app.platform.imports.FileNames;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.TableQuestion;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Edit;
import org.towerlog.store.Records;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/**
 * Many sonar files for one station. Each file is taken whole or not at all, and one that cannot be
 * read is reported and does not stop the others.
 */
public final class SonarImport implements Import {
  private static final int NAMES_CHECKED = 3;

  private final Site site;
  private final SonarFiles reader;
  private final @Nullable String match;
  private final boolean replace;
  private final List<Located> found = new ArrayList<>();
  private @Nullable Refused question;
  private final Map<String, String> unread = new LinkedHashMap<>();

  /**
   * Starts an import with no files.
   *
   * @param match text that a recording's path must hold, in any letter case; null for all
   * @param replace whether to overwrite typed, reviewed and deleted recordings too
   */
  public SonarImport(Site site, SonarFiles reader, @Nullable String match, boolean replace) {
    this.site = site;
    this.reader = reader;
    this.match = match;
    this.replace = replace;
  }

  /**
   * Reads one file.
   *
   * @param path its path from the folder that was chosen
   * @param chosen the path of that folder, or empty if it is not known
   */
  public void add(String path, String chosen, Supplier<InputFile> file) {
    try {
      reader.read(file.get()).forEach(one -> found.add(new Located(one, path, chosen)));
    } catch (Question | TableQuestion e) {
      question = question == null ? e : question;
      unread.put(path, String.valueOf(e.getMessage()));
    } catch (Refused e) {
      unread.put(path, String.valueOf(e.getMessage()));
    }
  }

  /** Why each file that could not be read was not, by its path. */
  Map<String, String> unread() {
    return unread;
  }

  /**
   * Refuses when there is nothing to store, or when it cannot be told whose recordings these are.
   */
  @Override
  public void store(Edit edit, Summary summary) {
    List<Located> chosen = chosen();
    if (match == null) {
      checkStation(chosen, summary);
    } else {
      summary.fact(
          Words.count(found.size() - chosen.size(), "recording")
              + " did not have \""
              + match
              + "\" in the path, and stayed out.");
    }
    tellUnread(summary);
    store(edit, summary, reader.station(), chosen);
  }

  private void store(Edit edit, Summary summary, String station, List<Located> recordings) {
    TwoBanks.refuse(recordings);
    recordings.stream()
        .collect(Collectors.toMap(Located::source, one -> one, (a, b) -> a, LinkedHashMap::new))
        .values()
        .stream()
        .limit(NAMES_CHECKED)
        .forEach(one -> new FileNames(one.path(), site, null, null).check(edit, summary));
    new WrongStation(edit, site, station, summary).check(recordings);
    RecordingMerge merge = new RecordingMerge(edit, site, summary, replace);
    recordings.stream()
        .collect(
            Collectors.groupingBy(one -> one.recording().key(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(merge::take);
    merge.finish();
  }

  private void tellUnread(Summary summary) {
    unread.values().stream()
        .findFirst()
        .ifPresent(
            why ->
                summary.doubt(
                    "Left out as unreadable: %s. %s"
                        .formatted(Words.count(unread.size(), "sonar file"), why)));
    unread
        .values()
        .forEach(why -> summary.oddity("Files that could not be read, and were left out", why));
  }

  /**
   * The same import with each recording at the station that its path tells, whichever the reader
   * was given.
   *
   * @throws Question if a file or a station needs the user's word
   */
  Import byStation(Records records, Values answers) {
    Map<String, List<Located>> stations =
        Stations.of(records, site, chosen(), answers).sort(chosen());
    return (edit, summary) -> {
      tellUnread(summary);
      stations.forEach((station, recordings) -> store(edit, summary, station, recordings));
    };
  }

  /** Throws the first question that a file has raised, if any has. */
  void ask() {
    if (question != null) {
      throw question;
    }
  }

  /** The recordings that were read and are this station's. */
  List<Located> recordings() {
    return found.stream().filter(one -> match == null || one.matches(match, true)).toList();
  }

  /** The opposite of this import: it takes the files' recordings back out of the station. */
  Import undoing() {
    return (edit, summary) ->
        new WrongStation(edit, site, reader.station(), summary).undo(chosen());
  }

  /** The folder that was chosen counts as part of the path only when nothing below it matches. */
  private List<Located> chosen() {
    if (found.isEmpty()) {
      throw new Refused(
          unread.isEmpty()
              ? "No sonar recordings were found. Towerlog reads .txt exports, and tables as CSV or workbooks."
              : unread.values().stream().limit(20).collect(Collectors.joining("\n")));
    }
    if (match == null) {
      return found;
    }
    for (boolean withChosenFolder : List.of(false, true)) {
      List<Located> matching =
          found.stream().filter(one -> one.matches(match, withChosenFolder)).toList();
      if (!matching.isEmpty()) {
        return matching;
      }
    }
    throw new Refused(
        "No recording has \"%s\" in its path. One of the paths is %s."
            .formatted(match, found.get(0).path()));
  }

  private void checkStation(List<Located> chosen, Summary summary) {
    String station = reader.station();
    for (String other : site.stations()) {
      List<Located> theirs =
          chosen.stream().filter(one -> one.names(other) && !one.names(station)).toList();
      if (!theirs.isEmpty() && chosen.stream().anyMatch(one -> one.names(station))) {
        throw new Refused(
            "These recordings seem to come from both %s and %s, such as %s. Say what is in the path of %s's own (--match %s)."
                .formatted(station, other, theirs.get(0).path(), station, station));
      }
      theirs.forEach(
          one ->
              summary.oddity(
                  "Recordings taken as " + station + "'s, though their path names " + other,
                  one.path()));
    }
  }
}
