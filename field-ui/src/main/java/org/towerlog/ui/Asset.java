package org.towerlog.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/**
 * Addresses of styles and scripts that change whenever any of them does. A browser may keep those
 * for good, which is what lets the Count screen open out of range.
 */
public final class Asset {
  private static final String VERSION = findVersion();

  private Asset() {}

  /** The address of a file such as {@code kit/base.css}. */
  public static String url(String name) {
    return "/assets/v-" + VERSION + "/" + name;
  }

  public static String version() {
    return VERSION;
  }

  private static String findVersion() {
    String known =
        Objects.requireNonNull(Asset.class.getResource("/assets/kit/base.css")).toString();
    try {
      if (!known.startsWith("jar:")) {
        return checksum(Path.of(URI.create(known).resolve("..")));
      }
      Path file = Path.of(URI.create(known.substring("jar:".length(), known.lastIndexOf("!/"))));
      // A trimmed Java may have no file system for jars.
      try (ZipFile jar = new ZipFile(file.toFile())) {
        return checksum(jar);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String checksum(ZipFile jar) {
    CRC32 sum = new CRC32();
    jar.stream()
        .filter(entry -> entry.getName().startsWith("assets/"))
        .map(entry -> entry.getName() + " " + entry.getCrc())
        .sorted()
        .forEach(line -> sum.update(line.getBytes(StandardCharsets.UTF_8)));
    return Long.toHexString(sum.getValue());
  }

  private static String checksum(Path folder) throws IOException {
    CRC32 sum = new CRC32();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        sum.update(Files.readAllBytes(file));
      }
    }
    return Long.toHexString(sum.getValue());
  }
}
