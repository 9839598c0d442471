package org.towerlog.app.features.sonar.imports;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towerlog.app.features.sonar.files.Found;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.store.sonar.SonarRecording;

/**
 * A recording, and where its file was.
 *
 * @param file the file's path from the folder that was chosen
 * @param chosen that folder's own path
 */
record Located(Found found, String file, String chosen) {
  private static final Pattern STAMP_ONWARD =
      Pattern.compile("(?s)\\d{4}-\\d\\d-\\d\\d[^/\\\\]*$|\\.\\w+$");
  private static final Set<String> ANY_STATION =
      Set.of(
          "fc", "fce", "csot", "aris", "didson", "sonar", "river", "creek", "bank", "station",
          "data", "files", "export", "exports", "log", "fish", "table", "txt");

  SonarRecording recording() {
    return found.recording();
  }

  Located at(String station) {
    return new Located(found.at(station), file, chosen);
  }

  /** A table's rows have paths of their own; a log's have at most the name of a bank. */
  String path() {
    if (!found.inTable() || found.path().isEmpty()) {
      return file;
    }
    return found.path();
  }

  /** Every path that may name its river or its station, the most telling first. */
  List<String> paths() {
    return List.of(
        path(),
        file,
        found.path(),
        chosen.substring(Math.max(chosen.lastIndexOf('/'), chosen.lastIndexOf('\\')) + 1));
  }

  boolean matches(String text, boolean withChosenFolder) {
    String whole =
        found.inTable() || !withChosenFolder ? path() : chosen + "/" + file + "\n" + found.path();
    return plain(whole).contains(plain(text));
  }

  /** Whether the path has a station's name as a word of its own. */
  boolean names(String station) {
    return Clues.in(path()).says(station);
  }

  /** The folders that it lay in, from the top: in any letter case, they are the same. */
  String folder() {
    String whole = plain(found.inTable() ? path() : chosen + "/" + file);
    return whole.substring(0, whole.lastIndexOf('/') + 1);
  }

  /**
   * The words of its paths that could tell one station's recordings from another's. Dates, times
   * and editors, which differ within a station, are left out.
   */
  Set<String> source() {
    Set<String> words = new LinkedHashSet<>(words(STAMP_ONWARD.matcher(path()).replaceFirst("")));
    words.addAll(
        words(found.inTable() ? STAMP_ONWARD.matcher(file).replaceFirst("") : paths().get(3)));
    return words;
  }

  /** Those of them that are in the recording's own name. */
  List<String> title() {
    String path = plain(STAMP_ONWARD.matcher(path()).replaceFirst(""));
    return words(path.substring(path.lastIndexOf('/') + 1));
  }

  /** A small number stays with its word, as in "Sonar 2". A drive's letter is no word. */
  private static List<String> words(String path) {
    String joined =
        plain(path)
            .replaceAll("(^|/)[a-z]:", "/")
            .replaceAll("(?<=[a-z])[ _-]?([1-9a-z])(?<=\\d|[ _-].)(?=/|$| |_+[a-z]|_$)", "$1");
    return Stream.of(joined.split("[^a-z0-9]+"))
        .filter(word -> word.matches("[a-z]+\\d?") && !ANY_STATION.contains(word))
        .toList();
  }

  private static String plain(String path) {
    return path.toLowerCase(Locale.ROOT).replace('\\', '/');
  }
}
