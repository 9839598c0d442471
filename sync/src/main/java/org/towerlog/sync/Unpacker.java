package org.towerlog.sync;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/** Reads what {@link Packer} wrote. No length in a message is believed before it is checked. */
final class Unpacker {
  private final ByteBuffer fields;

  /**
   * Decompresses a message.
   *
   * @throws Refused if it is of another version, cut short, altered or too large
   */
  Unpacker(byte[] message) {
    int start = Packer.MARK.length + 1;
    if (message.length > SyncLimits.MESSAGE) {
      throw new TooLarge("The sync message", SyncLimits.MESSAGE);
    }
    if (message.length < start || Arrays.mismatch(message, Packer.MARK) != Packer.MARK.length) {
      throw new Refused("This is not a Towerlog sync message.");
    }
    if (message[start - 1] != Packer.VERSION) {
      throw new Refused(
          "The sync message is in format %d, but its reader knows only format %d. Install the same"
                  .formatted(Byte.toUnsignedInt(message[start - 1]), Packer.VERSION)
              + " version of Towerlog on the laptop and at the office.");
    }
    try (InputStream gzip =
        new GZIPInputStream(new ByteArrayInputStream(message, start, message.length - start))) {
      fields = ByteBuffer.wrap(gzip.readNBytes(SyncLimits.MESSAGE + 1));
    } catch (IOException e) {
      throw damaged();
    }
    if (fields.limit() > SyncLimits.MESSAGE) {
      throw new TooLarge("Once decompressed, the sync message", SyncLimits.MESSAGE);
    }
  }

  int unpackedSize() {
    return fields.limit();
  }

  /** Whether fields follow. A later version adds its own at the end, where 0.1.0 does not look. */
  boolean hasMore() {
    return fields.hasRemaining();
  }

  long number() {
    long value = 0;
    for (int shift = 0; shift < 63; shift += 7) {
      byte next = need(1).get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw damaged();
  }

  int size(int most) {
    long size = number();
    if (size > most) {
      throw damaged();
    }
    return (int) size;
  }

  boolean flag() {
    return size(1) == 1;
  }

  @Nullable String optionalText() {
    int length = size(SyncLimits.MESSAGE) - 1;
    if (length < 0) {
      return null;
    }
    int start = need(length).position();
    fields.position(start + length);
    return new String(fields.array(), fields.arrayOffset() + start, length, StandardCharsets.UTF_8);
  }

  String text() {
    String text = optionalText();
    if (text == null) {
      throw damaged();
    }
    return text;
  }

  Instant instant() {
    return Instant.ofEpochMilli(number());
  }

  Digest digest() {
    return new Digest(number(), need(8).getLong(), need(8).getLong());
  }

  List<String> sites() {
    return list(in -> Require.id("site", in.text()));
  }

  <T> List<T> list(Function<Unpacker, T> reader) {
    return list(SyncLimits.ITEMS, reader);
  }

  <T> List<T> list(int most, Function<Unpacker, T> reader) {
    return IntStream.range(0, size(most)).mapToObj(i -> reader.apply(this)).toList();
  }

  private ByteBuffer need(int bytes) {
    if (fields.remaining() < bytes) {
      throw damaged();
    }
    return fields;
  }

  private static Refused damaged() {
    return new Refused("The sync message is cut short or damaged.");
  }
}
