package org.towerlog.app.platform.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.store.Refused;

/** Reads the worst files in a second JVM that has the heap of a field laptop. */
class LimitsTest {
  private static final Workbooks.Part NO_TEXTS = Workbooks.Part.of("<sst/>");

  @TempDir Path folder;
  private final Map<String, String> expected = new TreeMap<>();

  /** Prints each file's number of rows, or why it is refused. */
  public static void main(String[] files) {
    for (String file : files) {
      try {
        System.out.println(
            InputFile.read(Path.of(file)).sheets(Hints.NONE).get(0).rows().size() + " rows read");
      } catch (Refused refused) {
        System.out.println(refused.getMessage());
      }
    }
  }

  private void text(String outcome, String text) throws IOException {
    file(outcome, text.getBytes(StandardCharsets.UTF_8));
  }

  private void rows(String outcome, String start, String piece, int times) throws IOException {
    file(outcome, Workbooks.of(Workbooks.rows(start, piece, times, ""), NO_TEXTS, false));
  }

  private void file(String outcome, byte[] bytes) throws IOException {
    expected.put(Files.write(folder.resolve("file" + expected.size()), bytes).toString(), outcome);
  }

  @Test
  void hugeFilesAreRefusedAndTheLargestAllowedIsReadIn128Megabytes() throws Exception {
    text("20 MB a file", "1,2\n".repeat(6_000_000));
    text("250,000 rows", "1\n".repeat(5_000_000));
    text("characters a row", ",".repeat(15_000_000));
    text("characters a row", "\"" + "a\n".repeat(5_000_000));
    text("characters a cell", "a".repeat(20_000));
    text("1,000 columns", "1,".repeat(2_000));
    text("cells a file", ("1,".repeat(900) + "\n").repeat(10_000));
    text("250000 rows read", ("ы123," + "1234,".repeat(14) + "1234\n").repeat(250_000));
    rows("MB when unpacked", "", "<row r='1'>" + " ".repeat(100_000) + "</row>", 1_500);
    rows("MB a row", "<row r='1'><c r='A1'><v>", "1".repeat(1000), 20_000);
    rows("texts or styles", "<row r='1' a='", "1".repeat(1000), 20_000);
    rows("levels of nesting", "", "<a>", 100_000);
    rows("columns", "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>", "", 0);
    rows("with the empty ones", "", "<row r='1'><c r='XFD1'/></row>", 10_000);
    file(
        "texts or styles",
        Workbooks.of(
            Workbooks.rows("", "", 0, ""),
            new Workbooks.Part("<sst>", "<si><t>a</t></si>", 2_000_000, "</sst>"),
            false));
    file(
        "texts or styles",
        Workbooks.of(
            Workbooks.rows("<row r='1'><c r='A1' t='s'><v>1999999</v></c></row>", "", 0, ""),
            new Workbooks.Part("<sst>", "<row><si><t>a</t></si></row>", 2_000_000, "</sst>"),
            false));
    file(
        "its own XML types",
        Workbooks.of(Workbooks.Part.of("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>"), NO_TEXTS, false));
    String repeated =
        "<t:table-row t:number-rows-repeated='%d'><t:table-cell t:number-columns-repeated='%d'><p>a</p></t:table-cell></t:table-row>";
    file("250,000 rows", Workbooks.openDocument(repeated.formatted(2_000_000_000, 1)));
    file("1,000 columns", Workbooks.openDocument(repeated.formatted(1, 2_000_000_000)));
    file("cells a file", Workbooks.openDocument(repeated.formatted(200_000, 1_000)));
    // A first part, and in it a table of shared texts that claims two thousand million.
    file(
        "different texts",
        Workbooks.withRecords(HexFormat.of().parseHex("09080000fc00080000000000ffffff7f")));
    text("250,000 rows", "{\"DATA\":[" + "[1],".repeat(1_000_000));
    text("1,000 columns", "{\"DATA\":[[" + "1,".repeat(5_000_000));
    text("deeply nested", "{\"a\":" + "[".repeat(100_000));

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx128m", "-cp", System.getProperty("java.class.path")));
    command.add(LimitsTest.class.getName());
    command.addAll(expected.keySet());
    Process reader = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> outcomes = reader.inputReader().lines().toList();

    assertThat(reader.waitFor()).as("%s", outcomes).isZero();
    assertThat(outcomes)
        .zipSatisfy(expected.values(), (outcome, cause) -> assertThat(outcome).contains(cause));
  }
}
