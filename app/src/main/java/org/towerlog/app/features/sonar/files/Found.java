package org.towerlog.app.features.sonar.files;

import java.util.List;
import org.towerlog.store.sonar.SonarRecording;

/**
 * A recording as a file gave it.
 *
 * @param path where the file says that it lay, which may name its station; empty if it does not say
 * @param inTable whether it is one of a table's many, rather than a file of its own
 * @param notes what the user should know about how it was read
 */
public record Found(SonarRecording recording, String path, boolean inTable, List<Note> notes) {
  /**
   * Something odd about a recording.
   *
   * @param what a heading for all recordings that are odd in this way
   * @param detail to follow this one's path; may be empty
   */
  public record Note(String what, String detail) {
    static Note totalsDisagree(String how) {
      return new Note(
          "Files whose total differs from their list of fish, which was used", ": " + how);
    }
  }

  public Found {
    notes = List.copyOf(notes);
  }
}
