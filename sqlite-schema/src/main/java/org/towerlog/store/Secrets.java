package org.towerlog.store;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Tokens, passwords and PINs, and the hashes that are stored in their place. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final String SCHEME = "pbkdf2-sha256";
  private static final int ROUNDS = 600_000;

  /** Takes as long to check as a real hash does, and matches no password. */
  public static final String NOBODY =
      String.join(":", SCHEME, Integer.toString(ROUNDS), "00", "00");

  private Secrets() {}

  /** 128 random bits, in hex. */
  public static String random() {
    byte[] bits = new byte[16];
    RANDOM.nextBytes(bits);
    return HexFormat.of().formatHex(bits);
  }

  /** A random secret cannot be guessed, so one round of SHA-256 is enough. */
  public static String hash(String random) {
    return Fingerprint.of(32, List.of(random));
  }

  /** Salted and slow. It names its own rounds, so that they can be raised later. */
  public static String hashPassword(String password) {
    String salt = random();
    return String.join(":", SCHEME, Integer.toString(ROUNDS), salt, derive(password, salt, ROUNDS));
  }

  public static boolean matches(String password, String stored) {
    String[] parts = stored.split(":");
    return same(derive(password, parts[2], Integer.parseInt(parts[1])), parts[3]);
  }

  /** Compares in a time that does not tell where two texts differ. */
  public static boolean same(String a, String b) {
    return MessageDigest.isEqual(
        a.getBytes(StandardCharsets.UTF_8), b.getBytes(StandardCharsets.UTF_8));
  }

  private static String derive(String password, String salt, int rounds) {
    HexFormat hex = HexFormat.of();
    try {
      PBEKeySpec spec = new PBEKeySpec(password.toCharArray(), hex.parseHex(salt), rounds, 256);
      return hex.formatHex(
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256").generateSecret(spec).getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java has PBKDF2", e);
    }
  }
}
