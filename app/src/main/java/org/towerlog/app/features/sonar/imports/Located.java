package org.towerlog.app.features.sonar.imports;

import java.util.Locale;
import org.towerlog.app.features.sonar.files.Found;
import org.towerlog.store.sonar.SonarRecording;

/**
 * A recording, and where its file was.
 *
 * @param file the file's path from the folder that was chosen
 * @param chosen that folder's own path
 */
record Located(Found found, String file, String chosen) {

  SonarRecording recording() {
    return found.recording();
  }

  /** A table's rows have paths of their own; the table's path says nothing about them. */
  String path() {
    return found.inTable() ? found.path() : file;
  }

  boolean matches(String text, boolean withChosenFolder) {
    String whole =
        found.inTable() || !withChosenFolder ? path() : chosen + "/" + file + "\n" + found.path();
    return plain(whole).contains(plain(text));
  }

  /** Whether the path has a station's name as a word of its own. */
  boolean names(String station) {
    return words(path()).contains(words(station));
  }

  private static String plain(String path) {
    return path.toLowerCase(Locale.ROOT).replace('\\', '/');
  }

  private static String words(String text) {
    return " " + plain(text).replaceAll("[^a-z0-9]+", " ") + " ";
  }
}
