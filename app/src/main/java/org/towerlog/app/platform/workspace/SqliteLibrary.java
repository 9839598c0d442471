package org.towerlog.app.platform.workspace;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;

/**
 * SQLite's native library. The zip has it beside the jars, and not in the driver's, so that no
 * start has to write it to a temporary folder.
 */
public final class SqliteLibrary {
  private static final String PROPERTY = "org.sqlite.lib.path";

  private SqliteLibrary() {}

  /** Tells the driver where the one for this Java is, unless the user has named another. */
  public static void locate() {
    String system = System.getProperty("os.name").split(" ")[0];
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    try {
      Path jar =
          Path.of(SqliteLibrary.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      File folder = jar.resolveSibling("org/sqlite/native/" + system + "/" + processor).toFile();
      if (folder.isDirectory()) {
        System.getProperties().putIfAbsent(PROPERTY, folder.getPath());
      }
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
