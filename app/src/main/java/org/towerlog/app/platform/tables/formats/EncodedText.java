package org.towerlog.app.platform.tables.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;

/** Bytes that are known to be text, with their encoding. They are decoded as they are read. */
final class EncodedText {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int DOS_END_OF_FILE = 0x1a;
  private static final byte NO_BREAK_SPACE = (byte) 0xa0;
  private static final int HIGH_BYTES_IN_A_ROW = 4;

  private record Mark(String hex, String charset) {}

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Mark> MARKS =
      List.of(
          new Mark("efbbbf", "UTF-8"),
          new Mark("fffe0000", "UTF-32LE"),
          new Mark("0000feff", "UTF-32BE"),
          new Mark("fffe", "UTF-16LE"),
          new Mark("feff", "UTF-16BE"));

  private final byte[] bytes;
  private final int start;
  private final Charset charset;

  private EncodedText(byte[] bytes, int start, Charset charset) {
    this.bytes = bytes;
    this.start = start;
    this.charset = charset;
  }

  static EncodedText of(String name, byte[] bytes, @Nullable Charset encoding) {
    Signatures.requireText(name, bytes);
    List<EncodedText> readings = readings(bytes, encoding);
    for (EncodedText reading : readings) {
      if (reading.decodes(name)) {
        if (readings.indexOf(reading) > 0 && holdsUtf8Accent(bytes)) {
          throw new Refused(
              name
                  + " is partly UTF-8 and partly something else, so its accents would be garbled. Save it again as CSV UTF-8, or choose its encoding (--encoding NAME).");
        }
        if (readings.indexOf(reading) > 0 && looksLikeAnotherAlphabet(bytes)) {
          throw new Refused(
              name
                  + " is not UTF-8, and does not look like Western European text. Save it again as CSV UTF-8, or choose its encoding (--encoding NAME), such as windows-1251.");
        }
        return reading;
      }
    }
    throw new Refused(
        name
            + " is not valid "
            + readings.get(0).charset
            + " text. Save it again as CSV UTF-8, or choose its encoding (--encoding NAME).");
  }

  Reader open() {
    int end = bytes.length;
    if (end > start && bytes[end - 1] == DOS_END_OF_FILE && !charset.name().matches("UTF-[13].*")) {
      end--;
    }
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, start, end - start), charset.newDecoder());
  }

  private static List<EncodedText> readings(byte[] bytes, @Nullable Charset encoding) {
    for (Mark mark : MARKS) {
      if (Signatures.startsWith(bytes, mark.hex())) {
        return List.of(
            new EncodedText(bytes, mark.hex().length() / 2, Charset.forName(mark.charset())));
      }
    }
    Charset wide = unmarkedUtf16(bytes);
    Charset known = wide != null ? wide : encoding;
    return known != null
        ? List.of(new EncodedText(bytes, 0, known))
        : List.of(
            new EncodedText(bytes, 0, StandardCharsets.UTF_8), new EncodedText(bytes, 0, WINDOWS));
  }

  /**
   * Western words have an accent here and there; other code pages fill whole words with high bytes.
   */
  private static boolean looksLikeAnotherAlphabet(byte[] bytes) {
    int run = 0;
    for (int i = 0; i < bytes.length && run < HIGH_BYTES_IN_A_ROW; i++) {
      run = bytes[i] < 0 && bytes[i] != NO_BREAK_SPACE ? run + 1 : 0;
    }
    return run == HIGH_BYTES_IN_A_ROW;
  }

  /** Read as Windows-1252, such a pair would be "Ã" and a sign, which no word has. */
  private static boolean holdsUtf8Accent(byte[] bytes) {
    return IntStream.range(1, bytes.length)
        .anyMatch(i -> bytes[i - 1] == (byte) 0xc3 && (bytes[i] & 0xc0) == 0x80);
  }

  /** In UTF-16, digits and separators have a zero byte, always on the same side. */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int pairs = Math.min(bytes.length, 4096) / 2;
    int little = 0;
    int big = 0;
    for (int i = 0; i < pairs; i++) {
      little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
      big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
    }
    if (Math.max(little, big) * 3 <= pairs) {
      return null;
    }
    return little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private boolean decodes(String name) {
    char[] buffer = new char[8192];
    try (Reader reader = open()) {
      for (int n = reader.read(buffer); n >= 0; n = reader.read(buffer)) {
        for (int i = 0; i < n; i++) {
          if (buffer[i] < '\b') {
            throw new Refused(name + " holds binary data: it is damaged, or it is not a table.");
          }
        }
      }
      return true;
    } catch (IOException notThisEncoding) {
      return false;
    }
  }
}
