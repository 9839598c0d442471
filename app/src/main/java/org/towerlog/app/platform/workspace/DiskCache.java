package org.towerlog.app.platform.workspace;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.towerlog.estimates.Estimate;
import org.towerlog.store.Fingerprint;

/**
 * Slow results, kept as files in the data folder's {@code cache} so that the next command need not
 * work them out again. A file is named for its inputs and for the build that made it. The folder
 * may be deleted at any time: a file that is missing, damaged or cannot be written only costs the
 * time to make its value.
 */
record DiskCache(DataFolder folder) {
  static final ObjectMapper JSON = JsonMapper.builder().addModule(new JavaTimeModule()).build();
  private static final int MOST_FILES = 200;
  private static final long MOST_BYTES = 64L << 20;
  private static final int NAME_BYTES = 16;
  private static final String BUILD = builtAt(DiskCache.class) + " " + builtAt(Estimate.class);

  /**
   * The value for these inputs, read back or else made and stored.
   *
   * @param type a record that comes back from JSON unchanged
   * @param inputs everything that the value depends on, in full
   */
  <T> T get(Class<T> type, List<String> inputs, Supplier<T> make) {
    return find(type, inputs).orElseGet(() -> put(type, inputs, make.get()));
  }

  <T> Optional<T> find(Class<T> type, List<String> inputs) {
    Path file = file(type, inputs);
    if (Files.exists(file)) {
      // Reading to the end checks the gzip's checksum.
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        return Optional.of(JSON.readValue(in.readAllBytes(), type));
      } catch (IOException e) {
        log("A cached value could not be read", e);
      }
    }
    return Optional.empty();
  }

  <T> T put(Class<T> type, List<String> inputs, T value) {
    try {
      write(file(type, inputs), JSON.writeValueAsBytes(value));
    } catch (IOException | UncheckedIOException e) {
      log("A value could not be cached", e);
    }
    return value;
  }

  private Path file(Class<?> type, List<String> inputs) {
    String name =
        Fingerprint.of(
            NAME_BYTES, Stream.concat(Stream.of(BUILD, type.getName()), inputs.stream()).toList());
    return folder.resolve("cache").resolve(name + ".json.gz");
  }

  /** Another process sees the whole file or none. */
  private void write(Path file, byte[] json) throws IOException {
    Path directory = folder.resolve("cache");
    // A data folder that has been moved away must not come back as a folder of cached figures.
    if (!Files.isDirectory(directory)) {
      Files.createDirectory(directory);
    }
    Path part = Files.createTempFile(directory, "part", ".tmp");
    try {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(part))) {
        out.write(json);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
    dropOldest(directory);
  }

  private static void dropOldest(Path directory) throws IOException {
    record Kept(File file, long modified) {}
    try (Stream<Path> files = Files.list(directory)) {
      List<Kept> newestFirst =
          files
              .map(file -> new Kept(file.toFile(), file.toFile().lastModified()))
              .sorted(Comparator.comparingLong(Kept::modified).reversed())
              .toList();
      long bytes = 0;
      for (int i = 0; i < newestFirst.size(); i++) {
        bytes += newestFirst.get(i).file().length();
        if (i >= MOST_FILES || bytes > MOST_BYTES) {
          Files.deleteIfExists(newestFirst.get(i).file().toPath());
        }
      }
    }
  }

  /**
   * When the class's jar or folder last changed; if that is unknown, something that never repeats.
   */
  private static String builtAt(Class<?> type) {
    try (Stream<Path> files =
        Files.walk(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      return Long.toString(
          files.mapToLong(file -> file.toFile().lastModified() + file.toFile().length()).sum());
    } catch (IOException | URISyntaxException | RuntimeException e) {
      return UUID.randomUUID().toString();
    }
  }

  /** The logger is found only now, as that slows a command's start. */
  private static void log(String message, Exception cause) {
    Logger.getLogger(DiskCache.class.getName()).log(Level.FINE, message, cause);
  }
}
