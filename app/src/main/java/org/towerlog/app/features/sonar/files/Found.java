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
   * @param detail to follow this one's path if it is empty or starts with a space or a colon, and
   *     otherwise a place of its own
   * @param serious whether the user must agree to it
   */
  public record Note(String what, String detail, boolean serious) {
    Note(String what, String detail) {
      this(what, detail, false);
    }

    /** Where it was found, in a recording with this path. */
    public String place(String path) {
      return detail.matches("(?s)([ :].*)?") ? path + detail : detail;
    }

    static Note totalsDisagree(String how) {
      return new Note(
          "Files whose total differs from their list of fish, which was used", ": " + how);
    }
  }

  public Found {
    notes = List.copyOf(notes);
  }

  /** The same recording, as another station's. */
  public Found at(String station) {
    SonarRecording r = recording;
    return new Found(
        new SonarRecording(
            station,
            r.date(),
            r.start(),
            r.label(),
            r.seconds(),
            r.marks(),
            r.file(),
            r.reviewer(),
            r.make()),
        path,
        inTable,
        notes);
  }
}
