package org.towerlog.app.sonar.files;

import java.util.List;
import org.towerlog.store.sonar.SonarRecording;

/**
 * A recording as a file gave it.
 *
 * @param path where the file says that it lay, which may name its station; empty if it does not say
 * @param notes what the user should know about how it was read
 */
public record Found(SonarRecording recording, String path, List<String> notes) {
  public Found {
    notes = List.copyOf(notes);
  }
}
