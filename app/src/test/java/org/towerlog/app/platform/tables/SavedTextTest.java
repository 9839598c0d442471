package org.towerlog.app.platform.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.store.Refused;

class SavedTextTest {
  private static final Heading DAY = Heading.of("Day", "Date");
  private static final Heading FISH = Heading.of("Fish");
  private static final Heading NOTE = Heading.of("Note");

  private static List<String> read(InputFile file) {
    return file.table(Hints.NONE, DAY, FISH).rows().stream()
        .map(r -> r.get(DAY).date(2024) + " " + r.get(FISH).decimal() + " " + r.get(NOTE).text())
        .toList();
  }

  private static List<String> read(String text) {
    return read(InputFile.of("a.csv", text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsAreFoundWithAndWithoutAMark(String encoding) {
    for (String mark : encoding.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
      String text = "Day,Fish,Note\r\n1-Jul,3,Zoë’s\r\n";
      InputFile file = InputFile.of("a.csv", (mark + text).getBytes(Charset.forName(encoding)));
      assertThat(read(file)).containsExactly("2024-07-01 3.0 Zoë’s");
      assertThat(file.text()).isEqualTo(text);
    }
  }

  @Test
  void anotherCodePageCanBeNamed() {
    InputFile file = InputFile.of("a.csv", "Кета".getBytes(Charset.forName("windows-1251")));
    assertThatThrownBy(file::text).hasMessageContaining("--encoding");
    assertThat(file.text(Hints.parse(null, "windows-1251", null, null))).isEqualTo("Кета");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Day,Fish\n1-Jul,1.5\n2-Jul,2",
        "Day;Fish\r1-Jul;1,5\r2-Jul;2\r",
        "Salcha, 2024, tower, left bank\n\nDay;Fish\n1-Jul;1,5\n2-Jul;2\n",
        "sep=;\nDay;Fish\n1-Jul;1,5\n2-Jul;2\n",
        "Day\tFish\n1-Jul\t1,5\n\t\n2-Jul\t2\n",
        "Title; with; semicolons,,\n,,\n, DATE , fish\u00a0\n,1-Jul, \"1.5\"\n,2-Jul,2\n,,\n",
        "Day,Fish\n1-Jul,1.5\n\ufeffday,fish\n2-Jul,2\n\u001a",
        "Fish,Day,Fish\n1.5,1-Jul,1.5\n2,2-Jul,\n"
      })
  void everyWayOfSavingGivesTheSameRows(String text) {
    assertThat(read(text)).containsExactly("2024-07-01 1.5 ", "2024-07-02 2.0 ");
  }

  @Test
  void anEmptyFirstCellKeepsItsPlaceBetweenTabs() {
    assertThat(read("Note\tDay\tOther\tFish\n\t1-Jul\t\t4\n")).containsExactly("2024-07-01 4.0 ");
  }

  @Test
  void aQuotedNoteMayHoldSeparatorsAndLines() {
    assertThat(read("Day,Fish,Note\n1-Jul,1,\"a;b;c;d,\n\"\"e\"\"\"\n2-Jul,1,6\" of rain\n"))
        .containsExactly("2024-07-01 1.0 a;b;c;d,\n\"e\"", "2024-07-02 1.0 6\" of rain");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Title/Day,Count/1-Jul,3/ | a.csv, row 2: there is no column headed "Fish"
          a,b/1,2/ | there is no column headed "Day", "Fish"
          Day,Fish//1-Jul,x/ | a.csv, row 3, column B (Fish) has "x": this is not a number.
          Day,Fish/1-Jul,/ | row 2, column B (Fish) is blank
          Day,Fish/1-Jul,1,234/ | row 2: there are 3 cells under 2 headings
          Day,Fish,Fish/1-Jul,1,2/ | columns B and C are both headed "Fish"
          Day,Fish/1-Jul,1/Fish,Day/2,2-Jul/ | row 3: the headings start again
          Day,Fish/1-Jul,"1/2-Jul,2/ | row 2: a quotation mark is opened and never closed
          Day,Fish,Note/1-Jul,12,a/2-Jul,1 | row 3: the file ends in the middle
          """)
  void whatCannotBeReadIsRefusedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(Refused.class)
        .hasMessageContaining(message);
  }
}
