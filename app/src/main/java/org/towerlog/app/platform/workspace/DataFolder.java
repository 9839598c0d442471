package org.towerlog.app.platform.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.towerlog.store.SqliteFile;

/** The one folder that holds everything Towerlog keeps. */
public record DataFolder(Path path) {
  public DataFolder {
    path = path.toAbsolutePath().normalize();
  }

  /** {@code TOWERLOG_DATA}, or else the system's usual folder for one user's data. */
  public static DataFolder usual() {
    String system = System.getProperty("os.name");
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    Path usual;
    if (system.startsWith("Windows")) {
      usual = variable("LOCALAPPDATA").orElse(home).resolve("Towerlog");
    } else if (system.startsWith("Mac")) {
      usual = home.resolve("Library/Application Support/Towerlog");
    } else {
      usual = variable("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("towerlog");
    }
    return new DataFolder(variable("TOWERLOG_DATA").orElse(usual));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(v -> !v.isBlank()).map(Path::of);
  }

  public SqliteFile database() {
    return new SqliteFile(path.resolve("towerlog.db"));
  }

  public Path resolve(String name) {
    return path.resolve(name);
  }
}
