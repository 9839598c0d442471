package org.towerlog.app.platform.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.store.Refused;

class WorkbookTest {
  private static final Heading FISH = Heading.of("Fish");

  private static InputFile workbook(Consumer<Workbook> fill) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
      fill.accept(workbook);
    }
    return InputFile.of("crew.xlsx", bytes.toByteArray());
  }

  private static Cell formatted(double value, String format) throws IOException {
    InputFile file =
        workbook(
            workbook -> {
              Worksheet tab = workbook.newWorksheet("King");
              tab.value(0, 0, value);
              tab.style(0, 0).format(format).set();
            });
    return first(file);
  }

  private static Cell first(InputFile file) {
    return file.sheets(Hints.NONE).get(0).rows().get(0).get(0);
  }

  private static Row raw(String cells) {
    byte[] bytes = Workbooks.withRows("<row r='1'>" + cells + "</row>");
    return InputFile.of("a.xlsx", bytes).sheets(Hints.NONE).get(0).rows().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          45466 | m/d/yyyy | 2024-06-23
          45466.625 | yyyy-mm-dd hh:mm | 2024-06-23 15:00:00
          0.29166666666666663 | h:mm AM/PM | 07:00:00
          1 | [h]:mm | 24:00:00
          1.3 | General | 1.3
          0.30000000000000004 | 0.00 | 0.3
          1234 | #,##0 "days";[Red]-#,##0 | 1234
          """)
  void cellsReadByTheirFormat(double value, String format, String text) throws IOException {
    assertThat(formatted(value, format).text()).isEqualTo(text);
  }

  @Test
  void aYearThatTheFormatHidesGivesWayToTheSeasons() throws IOException {
    assertThat(formatted(46196, "d-mmm").date(2024)).isEqualTo("2024-06-23");
    assertThat(formatted(46196, "d-mmm-yy").date(2024)).isEqualTo("2026-06-23");
  }

  @Test
  void datesOfOldMacWorkbooksCountFrom1904() {
    byte[] bytes =
        Workbooks.of(
            Workbooks.rows("<row r='1'><c r='A1' s='1'><v>44004</v></c></row>", "", 0, ""),
            Workbooks.Part.of("<sst/>"),
            true);
    assertThat(first(InputFile.of("mac.xlsx", bytes)).date()).isEqualTo("2024-06-23");
  }

  @Test
  void aRealNumberIsNeverTakenForThousands() {
    Hints comma = Hints.parse(null, null, "comma", null);
    byte[] bytes = Workbooks.withRows("<row r='1'><c r='A1'><v>1.234</v></c></row>");
    Row row = InputFile.of("a.xlsx", bytes).sheets(comma).get(0).rows().get(0);
    assertThat(row.get(0).decimal()).isEqualTo(1.234);
  }

  @Test
  void formulasGiveTheirSavedResults() {
    Row row =
        raw(
            "<c r='A1'><f>1+2</f><v>3</v></c><c r='B1' t='str'><f>T(1)</f><v></v></c>"
                + "<c r='C1' t='e'><f>1/0</f><v>#DIV/0!</v></c>"
                + "<c r='D1' s='1'><f>X1+1</f><v>45466</v></c>");
    assertThat(row.get(0).whole()).isEqualTo(3);
    assertThat(row.get(1).isBlank()).isTrue();
    assertThatThrownBy(() -> row.get(2).wholeOrNull()).hasMessageContaining("#DIV/0!");
    assertThat(row.get(3).date()).isEqualTo("2024-06-23");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<v/>", "<v></v>"})
  void aFormulaWithoutItsResultIsNotABlank(String result) {
    Cell cell = raw("<c r='A1'><f>1+2</f>" + result + "</c><c r='B1'><v>1</v></c>").get(0);
    assertThatThrownBy(cell::wholeOrNull).hasMessageContaining("saved without its result");
  }

  @Test
  void severalFittingTabsAreAQuestion() throws IOException {
    InputFile file =
        workbook(
            workbook -> {
              workbook.newWorksheet("Notes").value(0, 0, "Nothing here");
              for (String name : List.of("King", "Chum")) {
                Worksheet tab = workbook.newWorksheet(name);
                tab.value(2, 1, "Fish");
                tab.value(4, 1, name);
              }
            });
    assertThatThrownBy(() -> file.table(Hints.NONE, FISH))
        .hasMessageContainingAll("King, Chum", "--tab");
    assertThatThrownBy(() -> file.table(Hints.parse(null, null, null, "Coho"), FISH))
        .hasMessageContaining("Notes, King, Chum");
    Cell cell = file.table(Hints.parse(null, null, null, "chum"), FISH).rows().get(0).get(FISH);
    assertThatThrownBy(cell::whole)
        .hasMessage(
            "crew.xlsx, tab \"Chum\", row 5, column B (Fish) has \"Chum\": this is not a number.");
  }

  @Test
  void otherKindsOfFileAreRefusedByName() {
    byte[] whole = Workbooks.withRows("");
    Map.of(
            "is damaged", HexFormat.of().parseHex("d0cf11e0a1b11ae1"),
            "PDF", "%PDF-1.7".getBytes(StandardCharsets.UTF_8),
            "is no spreadsheet", Workbooks.zip(Map.of("content.xml", Workbooks.Part.of("<a/>"))),
            "cut short", Arrays.copyOf(whole, whole.length / 2),
            "binary", new byte[500],
            "web page", "<html><table>".getBytes(StandardCharsets.UTF_8),
            "empty", new byte[0])
        .forEach(
            (cause, bytes) ->
                assertThatThrownBy(() -> InputFile.of("a.csv", bytes).sheets(Hints.NONE))
                    .isInstanceOf(Refused.class)
                    .hasMessageContaining(cause));
  }
}
