package org.towerlog.store.backup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Moments;
import org.towerlog.store.Revision;

/**
 * Reads the revisions out of a damaged file. It tries every row of every page as a revision, and
 * keeps those that match their hashes, so it needs no header, schema or index. Section numbers are
 * those of SQLite's file format.
 */
final class Salvage {
  private static final byte TABLE_LEAF = 13;
  private static final int COLUMNS = 13;

  /** More than any revision, so that a ruined length cannot fill the memory. */
  private static final int LARGEST_ROW = 16 << 20;

  /** The most and the least of a row that its own page holds (1.6). */
  private static final int MOST_LOCAL = RawPages.SIZE - 35;

  private static final int LEAST_LOCAL = (RawPages.SIZE - 12) * 32 / 255 - 23;

  private record Row(long seq, Revision revision) {}

  private final RawPages pages;

  private Salvage(RawPages pages) {
    this.pages = pages;
  }

  /** Hands each revision over once, in the order in which they arrived. */
  static void read(Copy copy, Consumer<Revision> action) {
    try (RawPages pages = new RawPages(copy)) {
      new Salvage(pages).all(action);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void all(Consumer<Revision> action) throws IOException {
    List<Map.Entry<Long, RawPages.Place>> leaves = new ArrayList<>();
    for (RawPages.Place place : pages.all()) {
      rows(place).stream().findFirst().ifPresent(row -> leaves.add(Map.entry(row.seq(), place)));
    }
    leaves.sort(Comparator.comparing(Map.Entry::getKey));
    Set<Long> seen = new HashSet<>();
    for (Map.Entry<Long, RawPages.Place> leaf : leaves) {
      seen.removeIf(seq -> seq < leaf.getKey());
      rows(leaf.getValue()).stream()
          .filter(row -> seen.add(row.seq()))
          .forEach(row -> action.accept(row.revision()));
    }
  }

  private List<Row> rows(RawPages.Place place) throws IOException {
    ByteBuffer page = pages.read(place);
    int cells = page.get(0) == TABLE_LEAF ? Math.min(page.getChar(3), (RawPages.SIZE - 8) / 2) : 0;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < cells; i++) {
      Row row = row(page, page.getChar(8 + 2 * i));
      if (row != null) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Null for a row of another table, and for one that is ruined in any way. */
  private @Nullable Row row(ByteBuffer page, int offset) throws IOException {
    try {
      long length = varint(page.position(offset));
      long seq = varint(page);
      if (length > LARGEST_ROW) {
        return null;
      }
      List<@Nullable String> values = values(payload(page, Math.toIntExact(length)));
      Revision revision = revision(values);
      return revision.id().equals(values.get(1)) ? new Row(seq, revision) : null;
    } catch (RuntimeException notARevision) {
      return null;
    }
  }

  /** A long row goes on in a chain of other pages (1.7). */
  private ByteBuffer payload(ByteBuffer page, int length) throws IOException {
    int filling = LEAST_LOCAL + (length - LEAST_LOCAL) % (RawPages.SIZE - 4);
    int local = length <= MOST_LOCAL ? length : filling <= MOST_LOCAL ? filling : LEAST_LOCAL;
    ByteBuffer payload = ByteBuffer.allocate(length).put(page.slice(page.position(), local));
    int next = local < length ? page.getInt(page.position() + local) : 0;
    while (payload.hasRemaining()) {
      ByteBuffer more = Objects.requireNonNull(pages.read(next));
      next = more.getInt();
      payload.put(more.slice(4, Math.min(more.remaining(), payload.remaining())));
    }
    return payload.flip();
  }

  /** The columns of a revision hold only texts, NULL, 0 and 1 (2.1). */
  private static List<@Nullable String> values(ByteBuffer payload) {
    int at = Math.toIntExact(varint(payload));
    List<@Nullable String> values = new ArrayList<>();
    while (values.size() < COLUMNS) {
      int type = Math.toIntExact(varint(payload));
      int length = type < 13 ? 0 : (type - 13) / 2;
      values.add(
          switch (type) {
            case 0 -> null;
            case 8 -> "0";
            case 9 -> "1";
            default -> StandardCharsets.UTF_8.decode(payload.slice(at, length)).toString();
          });
      at += length;
    }
    return values;
  }

  /** The values are in the order of the table's columns. */
  private static Revision revision(List<@Nullable String> values) {
    List<String> text = values.stream().map(String::valueOf).toList();
    return new Revision(
        new Address(text.get(2), text.get(3), text.get(4)),
        text.get(5),
        text.get(6).isEmpty() ? List.of() : List.of(text.get(6).split(" ")),
        values.get(7),
        new Author(text.get(8), values.get(9), text.get(10).equals("1")),
        Moments.parse(text.get(11)),
        text.get(12));
  }

  private static long varint(ByteBuffer bytes) {
    long value = 0;
    for (int i = 0; i < 8; i++) {
      byte next = bytes.get();
      value = value << 7 | (next & 0x7f);
      if (next >= 0) {
        return value;
      }
    }
    return value << 8 | (bytes.get() & 0xff);
  }
}
