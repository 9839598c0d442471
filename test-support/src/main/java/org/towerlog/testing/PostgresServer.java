package org.towerlog.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/**
 * Starts an empty PostgreSQL on loopback. It is the one installed on this machine, as an office
 * would run it. With none installed it is the library's own copy, so a JDK and Maven are enough.
 */
public final class PostgresServer {
  private PostgresServer() {}

  public static EmbeddedPostgres start() throws IOException {
    // Debian's folder for sockets is writable only by its own server.
    EmbeddedPostgres.Builder server =
        EmbeddedPostgres.builder().setServerConfig("unix_socket_directories", "");
    installed()
        .ifPresent(bin -> server.setPgBinaryResolver((system, cpu) -> archiveLinkingTo(bin)));
    return server.start();
  }

  /** The folder of the installed server's programs. */
  private static Optional<Path> installed() {
    try {
      Process asked = new ProcessBuilder("pg_config", "--bindir").start();
      String answer = new String(asked.getInputStream().readAllBytes(), Charset.defaultCharset());
      return Optional.of(Path.of(answer.strip()))
          .filter(bin -> Files.isExecutable(bin.resolve("initdb")));
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  /** The library takes a server only as an archive to unpack. */
  private static InputStream archiveLinkingTo(Path bin) throws IOException {
    TarArchiveEntry link = new TarArchiveEntry("bin", TarArchiveEntry.LF_SYMLINK);
    link.setLinkName(bin.toString());
    link.setModTime(0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream archive =
        new TarArchiveOutputStream(new XZCompressorOutputStream(bytes))) {
      archive.putArchiveEntry(link);
      archive.closeArchiveEntry();
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
