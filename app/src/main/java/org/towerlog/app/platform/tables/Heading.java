package org.towerlog.app.platform.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that a column may go by, the usual one first. Letter case, spaces, accents and
 * punctuation play no part, so {@code R (m)} finds {@code r(m)}.
 */
public final class Heading {
  private final String name;
  private final List<String> keys;
  private final int hash;

  private Heading(String name, List<String> keys) {
    this.name = name;
    this.keys = keys;
    this.hash = keys.hashCode();
  }

  public static Heading of(String name, String... aliases) {
    return new Heading(
        name,
        Stream.concat(Stream.of(name), Stream.of(aliases)).map(Heading::key).distinct().toList());
  }

  /** A text in lower case, with only its letters and digits, and any point between two digits. */
  public static String key(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
    StringBuilder key = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Character.isLetterOrDigit(c) || (c == '.' && isBetweenDigits(plain, i))) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.isEmpty() ? text.strip() : key.toString();
  }

  private static boolean isBetweenDigits(String text, int i) {
    return i > 0
        && i + 1 < text.length()
        && Character.isDigit(text.charAt(i - 1))
        && Character.isDigit(text.charAt(i + 1));
  }

  public String name() {
    return name;
  }

  /** What {@code --map} calls a column under this heading. */
  public String role() {
    return name.toLowerCase(Locale.ROOT);
  }

  /** This heading, with more names after its own. */
  public Heading or(String... aliases) {
    return new Heading(
        name,
        Stream.concat(keys.stream(), Stream.of(aliases).map(Heading::key)).distinct().toList());
  }

  boolean isDate() {
    return keys.contains("date");
  }

  public boolean matches(String text) {
    return keys.contains(key(text));
  }

  List<String> keys() {
    return keys;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Heading heading && keys.equals(heading.keys);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }
}
