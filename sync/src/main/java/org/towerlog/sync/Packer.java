package org.towerlog.sync;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a message, which {@link Unpacker} reads back in the same order. */
final class Packer {
  /** The first bytes of every message. The version follows them, and then one gzip stream. */
  static final byte[] MARK = "TLSYNC".getBytes(StandardCharsets.US_ASCII);

  static final int VERSION = 1;

  private final ByteArrayOutputStream fields = new ByteArrayOutputStream();

  /** A number that is not negative, seven bits to a byte with the lowest first. */
  Packer number(long value) {
    long rest = value;
    while ((rest & ~0x7fL) != 0) {
      fields.write((int) (rest & 0x7f) | 0x80);
      rest >>>= 7;
    }
    fields.write((int) rest);
    return this;
  }

  Packer flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** One more than the length in UTF-8, or 0 for null, and then the bytes. */
  Packer text(@Nullable String value) {
    if (value == null) {
      return number(0);
    }
    byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
    number(utf8.length + 1L);
    fields.writeBytes(utf8);
    return this;
  }

  Packer instant(Instant value) {
    return number(Math.max(0, value.toEpochMilli()));
  }

  Packer digest(Digest digest) {
    number(digest.count());
    fields.writeBytes(ByteBuffer.allocate(16).putLong(digest.high()).putLong(digest.low()).array());
    return this;
  }

  Packer texts(Collection<String> texts) {
    return list(texts, (text, out) -> out.text(text));
  }

  <T> Packer list(Collection<T> items, BiConsumer<T, Packer> writer) {
    number(items.size());
    items.forEach(item -> writer.accept(item, this));
    return this;
  }

  byte[] pack() {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    message.writeBytes(MARK);
    message.write(VERSION);
    try (GZIPOutputStream gzip = new GZIPOutputStream(message)) {
      fields.writeTo(gzip);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return message.toByteArray();
  }
}
