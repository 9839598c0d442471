package org.towerlog.store.backup;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a SQLite file and of its write-ahead log, read without SQLite, which gives up on a
 * file whose header or inner pages are lost. Section numbers are those of SQLite's file format.
 */
final class RawPages implements Closeable {
  /** SQLite's default, which Towerlog never changes. */
  static final int SIZE = 4096;

  private static final int LOG_HEADER = 32;
  private static final int FRAME_HEADER = 24;

  /** Where one state of a page lies. */
  record Place(boolean inLog, long offset) {}

  private final @Nullable FileChannel file;
  private final @Nullable FileChannel log;
  private final List<Place> all = new ArrayList<>();
  private final Map<Integer, Place> latest = new HashMap<>();

  /** Either file may be missing. */
  RawPages(Copy copy) throws IOException {
    file = open(copy.path());
    log = open(copy.beside("-wal"));
    for (long at = 0; file != null && at < file.size(); at += SIZE) {
      add((int) (at / SIZE) + 1, new Place(false, at));
    }
    readLog();
  }

  private static @Nullable FileChannel open(Path path) throws IOException {
    return Files.exists(path) ? FileChannel.open(path) : null;
  }

  /**
   * Takes the frames of committed transactions (4.1). Those after the last commit may be a dry
   * run's, or half of an import; those with another salt are left over from before a checkpoint.
   */
  private void readLog() throws IOException {
    // The header and the first frame both give the salt, and one of them may be ruined.
    List<Long> salts = List.of(read(log, 16, 8).getLong(), read(log, LOG_HEADER + 8, 8).getLong());
    List<Map.Entry<Integer, Place>> uncommitted = new ArrayList<>();
    for (long at = LOG_HEADER; log != null && at < log.size(); at += FRAME_HEADER + SIZE) {
      ByteBuffer frame = read(log, at, FRAME_HEADER);
      if (salts.contains(frame.getLong(8))) {
        uncommitted.add(Map.entry(frame.getInt(0), new Place(true, at + FRAME_HEADER)));
        if (frame.getInt(4) != 0) {
          uncommitted.forEach(page -> add(page.getKey(), page.getValue()));
          uncommitted.clear();
        }
      }
    }
  }

  private void add(int number, Place place) {
    all.add(place);
    latest.put(number, place);
  }

  /** Every committed state of every page, so that an earlier one can stand in for a ruined one. */
  List<Place> all() {
    return all;
  }

  /** Zeros stand for whatever lies past the end of its file. */
  ByteBuffer read(Place place) throws IOException {
    return read(place.inLog() ? log : file, place.offset(), SIZE);
  }

  /** A page's latest state, or null if there is no such page. */
  @Nullable ByteBuffer read(int number) throws IOException {
    Place place = latest.get(number);
    return place == null ? null : read(place);
  }

  private static ByteBuffer read(@Nullable FileChannel from, long offset, int length)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    int got = 0;
    while (from != null && got >= 0 && bytes.hasRemaining()) {
      got = from.read(bytes, offset + bytes.position());
    }
    return bytes.clear();
  }

  @Override
  public void close() throws IOException {
    for (FileChannel channel : new FileChannel[] {file, log}) {
      if (channel != null) {
        channel.close();
      }
    }
  }
}
