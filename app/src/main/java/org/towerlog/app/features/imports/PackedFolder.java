package org.towerlog.app.features.imports;

import io.javalin.http.UploadedFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.formats.Limits;
import org.towerlog.app.platform.web.Request;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * A dropped folder, which comes as one part since it may hold more files than a form may have
 * parts. In it, each file follows a line that gives its size in bytes, a space, and its
 * percent-encoded path. The part's own name is the folder's.
 */
final class PackedFolder implements AutoCloseable {
  private static final String FIELD = "folder";
  private static final int LONGEST_LINE = 4000;
  private static final int MOST_FILES = 100_000;

  private final FileChannel disk;

  PackedFolder() {
    try {
      disk =
          FileChannel.open(
              Files.createTempFile("towerlog-upload", ""),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * What the form has sent, with its folder as single files. They can be opened until this closes.
   */
  Upload unpack(Request request) {
    Upload upload = Upload.of(request);
    List<SentFile> files =
        new ArrayList<>(
            upload.sent().stream().filter(file -> !file.field().equals(FIELD)).toList());
    UploadedFile folder = request.http().uploadedFile(FIELD);
    if (folder != null) {
      try (InputStream in = new BufferedInputStream(folder.content())) {
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
          files.add(next(line, in, folder.filename()));
          Require.between("the number of files", files.size(), 0, MOST_FILES);
        }
      } catch (IOException | IllegalArgumentException e) {
        throw new Refused("The files did not arrive whole. Drop them again.");
      }
    }
    return upload.with(files);
  }

  private SentFile next(String line, InputStream in, String above) throws IOException {
    int space = line.indexOf(' ');
    long size = Long.parseLong(line.substring(0, Math.max(0, space)));
    String path = URLDecoder.decode(line.substring(space + 1), StandardCharsets.UTF_8);
    String name = path.substring(path.lastIndexOf('/') + 1);
    long start = disk.size();
    // One byte over the limit is enough for the file to be refused by name.
    int kept = (int) Math.min(size, Limits.FILE_BYTES + 1L);
    if (name.isEmpty() || disk.transferFrom(Channels.newChannel(in), start, kept) < kept) {
      throw new EOFException();
    }
    in.skipNBytes(size - kept);
    return new SentFile(FIELD, path, above, () -> InputFile.of(name, bytes(start, kept)));
  }

  private byte[] bytes(long start, int size) {
    try {
      byte[] bytes = new byte[size];
      Channels.newInputStream(disk.position(start)).readNBytes(bytes, 0, size);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0 && c != '\n' && line.length() < LONGEST_LINE; c = in.read()) {
      line.append((char) c);
    }
    return line.toString();
  }

  @Override
  public void close() {
    try {
      disk.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
