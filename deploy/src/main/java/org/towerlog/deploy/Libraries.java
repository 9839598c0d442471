package org.towerlog.deploy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Prepares the libraries on its class path, which are the zip's, for shipping. */
public final class Libraries {
  private Libraries() {}

  /** Takes the folder of licence texts, and the folder to write in. */
  public static void main(String[] args) throws IOException {
    List<Path> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(path -> name(path).endsWith(".jar") && !name(path).startsWith("towerlog-"))
            .sorted(Comparator.comparing(Libraries::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    Path lib = Files.createDirectories(Path.of(args[1], "lib"));
    for (File earlier : lib.toFile().listFiles()) {
      Files.delete(earlier.toPath());
    }
    Files.writeString(
        lib.resolveSibling("THIRD-PARTY-NOTICES.txt"), new Notices(Path.of(args[0])).write(jars));
    for (Path jar : jars) {
      if (name(jar).startsWith("sqlite-jdbc-")) {
        copyWithoutNativeLibraries(jar, lib.resolve(name(jar)));
      }
    }
  }

  /** The driver has twenty. The assembly unpacks those that laptops use. */
  private static void copyWithoutNativeLibraries(Path jar, Path copy) throws IOException {
    try (ZipFile from = new ZipFile(jar.toFile());
        ZipOutputStream to = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry : Collections.list(from.entries())) {
        if (!entry.getName().startsWith("org/sqlite/native/")) {
          to.putNextEntry(new ZipEntry(entry));
          try (InputStream content = from.getInputStream(entry)) {
            content.transferTo(to);
          }
        }
      }
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
