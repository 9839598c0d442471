package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.towerlog.app.platform.cli.CommandTree;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.server.demo.Demo;
import org.towerlog.store.Refused;

/**
 * A server's hold on its data folder. While it lasts the log is written, a second start is sent to
 * this server, and the database cannot be restored. A server that is killed leaves no hold behind.
 *
 * <pre>{@code
 * Optional<Running> claim = Running.claim(folder, Running.tell(terminal));
 * if (claim.isPresent()) {
 *   try (Running running = claim.get()) {
 *     // Open the store and start the server, and then:
 *     running.announce(address);
 *   }
 * }
 * }</pre>
 */
public final class Running implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Running.class.getName());
  private static final String LOCK = "server.lock";
  private static final Duration TIMEOUT = Duration.ofMinutes(2);

  private final FolderLock lock;
  private final DataFolder folder;
  private final LogFiles log;

  private Running(FolderLock lock, DataFolder folder) throws IOException {
    this.lock = lock;
    this.folder = folder;
    this.log = new LogFiles(folder);
  }

  /**
   * Takes the folder. Call it before the store is opened, so that a second start changes nothing.
   *
   * @param found is given the address when a server has the folder already; the result is then
   *     empty. A server that is still starting is waited for.
   */
  public static Optional<Running> claim(DataFolder folder, Consumer<String> found)
      throws IOException {
    return claim(folder.resolve(LOCK), () -> folder, found);
  }

  /** Takes the demo's folder. Its lock lies outside it, as the folder is emptied each day. */
  public static Optional<Running> claimDemo(DataFolder real, Clock clock, Consumer<String> found)
      throws IOException {
    return claim(real.resolve("demo.lock"), () -> Demo.folder(real, clock), found);
  }

  private interface Preparation {
    DataFolder folder() throws IOException;
  }

  private static Optional<Running> claim(Path file, Preparation prepare, Consumer<String> found)
      throws IOException {
    for (long tries = TIMEOUT.dividedBy(FolderLock.PAUSE); tries > 0; tries--) {
      Optional<FolderLock> lock = FolderLock.take(file);
      if (lock.isPresent()) {
        try {
          return Optional.of(new Running(lock.get(), prepare.folder()));
        } catch (IOException | RuntimeException e) {
          lock.get().close();
          throw e;
        }
      }
      Optional<String> address = FolderLock.address(file);
      if (address.isPresent()) {
        found.accept(address.get());
        return Optional.empty();
      }
      LockSupport.parkNanos(FolderLock.PAUSE.toNanos());
    }
    throw new Refused(
        "Another Towerlog is starting or restoring in %s, and has not finished. Try again later."
            .formatted(file.getParent()));
  }

  /** What a second start says. */
  public static Consumer<String> tell(Terminal terminal) {
    return address -> terminal.out().println("Towerlog is already running at " + address);
  }

  /** The address of the server that uses the folder, if one does. */
  static Optional<String> address(DataFolder folder) throws IOException {
    return FolderLock.address(folder.resolve(LOCK));
  }

  /** Keeps servers out of the folder until the lock is closed. Empty when one is in it. */
  static Optional<FolderLock> exclude(DataFolder folder) throws IOException {
    return FolderLock.take(folder.resolve(LOCK));
  }

  public DataFolder folder() {
    return folder;
  }

  /** Makes the address known to later starts. Call it once, when the server listens. */
  public void announce(String address) throws IOException {
    lock.publish(address);
    LOG.info("Towerlog " + CommandTree.version() + " is running at " + address);
  }

  @Override
  public void close() throws IOException {
    log.close();
    lock.close();
  }
}
