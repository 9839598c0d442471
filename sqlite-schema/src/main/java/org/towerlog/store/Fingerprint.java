package org.towerlog.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hash of a list of texts, in which no two different lists read alike. */
public final class Fingerprint {
  private static final ThreadLocal<MessageDigest> SHA_256 =
      ThreadLocal.withInitial(Fingerprint::sha256);

  private Fingerprint() {}

  /**
   * The first bytes, in hex, of the SHA-256 of each text's UTF-8 length (-1 for null) and bytes.
   */
  public static String of(int bytes, List<? extends @Nullable String> texts) {
    MessageDigest digest = SHA_256.get();
    digest.reset();
    ByteBuffer length = ByteBuffer.allocate(4);
    for (String text : texts) {
      byte[] utf8 = text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
      digest.update(length.putInt(0, text == null ? -1 : utf8.length).array());
      digest.update(utf8);
    }
    return HexFormat.of().formatHex(digest.digest(), 0, bytes);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
