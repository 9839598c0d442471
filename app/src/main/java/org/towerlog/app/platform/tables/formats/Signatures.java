package org.towerlog.app.platform.tables.formats;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.towerlog.store.Refused;

/** Tells kinds of file apart by their first bytes. */
final class Signatures {
  private static final String SAVE_AS = " Save the table as .xlsx or CSV, and import that.";
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "d0cf11e0", "a workbook, not a text file.",
          "25504446", "a PDF." + SAVE_AS,
          "89504e47", "a picture, not a table.",
          "ffd8ff", "a picture, not a table.",
          "1f8b", "compressed with gzip. Unpack it first.",
          "53514c69746520666f726d6174", "an SQLite database, not a table.",
          "44444603", "a sonar recording. Import the text file of its fish.",
          "44444604", "a sonar recording. Import the text file of its fish.",
          "44444605", "a sonar recording. Import the text file of its fish.",
          "504b0304", "a workbook or a zip, not a text file.");

  private static final Pattern JSON = Pattern.compile("\\{\"[^\"]*\":|\\[[\\[{]\"");

  private Signatures() {}

  static boolean isZip(byte[] bytes) {
    return startsWith(bytes, "504b0304");
  }

  /** The container of Excel 97 to 2003, and of any workbook with a password. */
  static boolean isOle(byte[] bytes) {
    return startsWith(bytes, "d0cf11e0");
  }

  /** In any encoding, since only the ASCII characters are looked at. */
  static boolean isJson(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 400), StandardCharsets.ISO_8859_1);
    return JSON.matcher(start.replaceAll("[^!-~]", "")).lookingAt();
  }

  static void requireText(String name, byte[] bytes) {
    NOT_TEXT.forEach(
        (signature, what) -> {
          if (startsWith(bytes, signature)) {
            throw new Refused(name + " is " + what);
          }
        });
  }

  static boolean startsWith(byte[] bytes, String hex) {
    byte[] start = HexFormat.of().parseHex(hex);
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
