package org.towerlog.app.platform.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The arguments as they were typed. On Windows, Java changes each letter that the code page lacks
 * into another, so the launcher also passes the whole line in the environment, which keeps them.
 */
public final class Arguments {
  /** What Java puts for bytes that are no letter in the terminal's encoding. */
  static final char UNREADABLE = 0xFFFD;

  private Arguments() {}

  public static String[] asTyped(String[] given) {
    String line = System.getenv("TOWERLOG_ARGUMENTS");
    return line == null || line.chars().allMatch(c -> c < 128)
        ? given
        : split(line).toArray(String[]::new);
  }

  /** Splits a line as Windows programs do, and expands unquoted wildcards as Java does there. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      at = isSpace(line.charAt(at)) ? at + 1 : readWord(line, at, words);
    }
    return words;
  }

  /** Adds the word that starts here, and returns where it ends. */
  private static int readWord(String line, int start, List<String> words) {
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    boolean wild = false;
    int slashes = 0;
    int at = start;
    for (; at < line.length() && (quoted || !isSpace(line.charAt(at))); at++) {
      char c = line.charAt(at);
      if (c != '"') {
        word.append(c);
        wild |= !quoted && (c == '*' || c == '?');
      } else {
        // Before a quote, two backslashes stand for one, and an odd one makes the quote a letter.
        word.setLength(word.length() - (slashes + 1) / 2);
        if (slashes % 2 == 1) {
          word.append(c);
        } else if (quoted && line.startsWith("\"\"", at)) {
          word.append(c);
          at++;
        } else {
          quoted = !quoted;
        }
      }
      slashes = c == '\\' ? slashes + 1 : 0;
    }
    List<String> files = wild ? matching(word.toString()) : List.of();
    words.addAll(files.isEmpty() ? List.of(word.toString()) : files);
    return at;
  }

  private static List<String> matching(String word) {
    File wanted = new File(word);
    Pattern names =
        Pattern.compile(
            Pattern.quote(wanted.getName()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    String[] all = new File(Objects.requireNonNullElse(wanted.getParent(), ".")).list();
    return Stream.of(Objects.requireNonNullElse(all, new String[0]))
        .filter(name -> names.matcher(name).matches())
        .sorted()
        .map(name -> new File(wanted.getParent(), name).getPath())
        .toList();
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
