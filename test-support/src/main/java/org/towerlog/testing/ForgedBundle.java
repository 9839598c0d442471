package org.towerlog.testing;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Bundles that no Towerlog would write, under a checksum that fits. */
public final class ForgedBundle {
  private static final int CHECKSUM_BYTES = 32;

  private ForgedBundle() {}

  /** Writes, beside a good bundle, a copy with more frames at its end. */
  public static Path withFrames(Path bundle, byte[] frame, int copies)
      throws IOException, NoSuchAlgorithmException {
    byte[] good = Files.readAllBytes(bundle);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(good, 0, good.length - Integer.BYTES - CHECKSUM_BYTES);
    for (int i = 0; i < copies; i++) {
      out.writeInt(frame.length);
      out.write(frame);
    }
    out.writeInt(0);
    out.write(MessageDigest.getInstance("SHA-256").digest(bytes.toByteArray()));
    return Files.write(bundle.resolveSibling("forged"), bytes.toByteArray());
  }
}
