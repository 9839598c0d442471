package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * A lock between processes, which the system releases when its holder dies. Its first byte says
 * that the folder is taken, and its second that the address in the file beside it is current.
 */
final class FolderLock implements AutoCloseable {
  /** How long to wait between tries for a lock. */
  static final Duration PAUSE = Duration.ofMillis(100);

  private static final int TAKEN = 0;
  private static final int SERVING = 1;

  /**
   * Closing any channel to a file drops all of a process's locks on it, so none is opened twice.
   */
  private static final Map<Path, FolderLock> HELD = new HashMap<>();

  private final Path file;
  private final FileChannel channel;
  private volatile boolean serving;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** The lock, unless someone holds it. */
  static synchronized Optional<FolderLock> take(Path path) throws IOException {
    Files.createDirectories(path.getParent());
    Path file = real(path);
    if (HELD.containsKey(file)) {
      return Optional.empty();
    }
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock(TAKEN, 1, false) != null) {
        HELD.put(file, new FolderLock(file, channel));
      }
      return Optional.ofNullable(HELD.get(file));
    } finally {
      if (!HELD.containsKey(file)) {
        channel.close();
      }
    }
  }

  /** The lock, once its holder has let go. */
  static FolderLock await(Path path) throws IOException {
    Optional<FolderLock> lock = take(path);
    while (lock.isEmpty()) {
      LockSupport.parkNanos(PAUSE.toNanos());
      lock = take(path);
    }
    return lock.get();
  }

  /** The address that the present holder has published. One left by a dead holder is not given. */
  static synchronized Optional<String> address(Path path) throws IOException {
    return Files.exists(path) && isServing(real(path))
        ? Optional.of(Files.readString(addressFile(path)).strip())
        : Optional.empty();
  }

  private static boolean isServing(Path file) throws IOException {
    FolderLock own = HELD.get(file);
    if (own != null) {
      return own.serving;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      return channel.tryLock(SERVING, 1, true) == null;
    }
  }

  void publish(String address) throws IOException {
    Files.writeString(addressFile(file), address + "\n");
    channel.lock(SERVING, 1, false);
    serving = true;
  }

  private static Path real(Path path) throws IOException {
    return Objects.requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
  }

  private static Path addressFile(Path lock) {
    return lock.resolveSibling(lock.getFileName().toString().replace(".lock", ".address"));
  }

  @Override
  public void close() throws IOException {
    synchronized (FolderLock.class) {
      HELD.remove(file, this);
      channel.close();
    }
  }
}
