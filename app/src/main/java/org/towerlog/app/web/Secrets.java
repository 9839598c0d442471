package org.towerlog.app.web;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** PINs and passwords, kept only as salted PBKDF2 hashes; and random tokens. */
public final class Secrets {
  private static final int ROUNDS = 210_000;
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** 128 random bits, in hex. */
  public static String token() {
    byte[] bytes = new byte[16];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public static String hash(String secret) {
    return hash(secret, ROUNDS, token());
  }

  public static boolean matches(String secret, String hash) {
    String[] parts = hash.split(":");
    return same(hash, hash(secret, Integer.parseInt(parts[0]), parts[1]));
  }

  /** Compares in a time that does not tell where two texts differ. */
  public static boolean same(String a, String b) {
    return MessageDigest.isEqual(
        a.getBytes(StandardCharsets.UTF_8), b.getBytes(StandardCharsets.UTF_8));
  }

  private static String hash(String secret, int rounds, String salt) {
    try {
      PBEKeySpec spec =
          new PBEKeySpec(secret.toCharArray(), HexFormat.of().parseHex(salt), rounds, 256);
      byte[] key =
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512").generateSecret(spec).getEncoded();
      return rounds + ":" + salt + ":" + HexFormat.of().formatHex(key);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java has PBKDF2", e);
    }
  }
}
