package org.towerlog.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells whether a path still leads to the file that was opened by it. */
final class FilePlace {
  private final Path path;
  private volatile @Nullable Object opened;

  FilePlace(Path path) {
    this.path = path.toAbsolutePath();
  }

  /** Takes the file that is there now for the right one. */
  void note() throws IOException {
    opened = key();
  }

  /** Throws while the file is gone, or another stands in its place. Putting it back mends that. */
  void check() {
    Object expected = opened;
    try {
      if (expected != null && !expected.equals(key())) {
        throw gone(null);
      }
    } catch (IOException e) {
      throw gone(e);
    }
  }

  /** Windows gives no key, but neither does it let an open file be replaced. */
  private Object key() throws IOException {
    return Objects.requireNonNullElse(
        Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path);
  }

  private StoreFailure gone(@Nullable IOException cause) {
    return new StoreFailure(
        "The data folder %s was moved, replaced or deleted while Towerlog was running, so nothing can be saved."
                .formatted(path.getParent())
            + " Put it back, or stop Towerlog and start it on the right folder.",
        cause);
  }
}
