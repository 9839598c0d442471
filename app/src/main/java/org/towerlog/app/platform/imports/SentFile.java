package org.towerlog.app.platform.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.towerlog.app.platform.tables.InputFile;

/**
 * One of the files of an import. It is read only when it is needed, so that many fit in memory.
 *
 * @param field the form field that it came in, or empty
 * @param path its path from the folder that was chosen
 * @param above that folder's own path, as far as it is known
 */
public record SentFile(String field, String path, String above, Supplier<InputFile> opener) {
  /** Further up, a folder's name is about the computer and not about the file. */
  private static final int FOLDERS_ABOVE = 2;

  public InputFile open() {
    return opener.get();
  }

  /** Its name, and then the names of its folders, the nearest first. */
  public List<String> names() {
    List<String> names = upward(path);
    upward(above).stream().limit(FOLDERS_ABOVE).forEach(names::add);
    return names;
  }

  private static List<String> upward(String path) {
    List<String> names =
        new ArrayList<>(Stream.of(path.split("[/\\\\]")).filter(name -> !name.isEmpty()).toList());
    Collections.reverse(names);
    return names;
  }

  /** What the nearest name says that says anything; empty if none does. */
  public <T> List<T> nearest(Function<Clues, List<T>> what) {
    return names().stream()
        .map(Clues::in)
        .map(what)
        .filter(said -> !said.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
