package org.towerlog.app.platform.tables;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.towerlog.testing.Shared;

class RealFilesTest {
  private static Table table(String path, Heading... headings) {
    return InputFile.read(Shared.file("field-data/" + path)).table(Hints.NONE, headings);
  }

  @Test
  void carcassHeadingsHaveTrailingSpaces() {
    Heading length = Heading.of("length");
    Table table = table("chena-salcha-2024/history/AllCarcassData_upto2024.csv", length);
    assertThat(table.rows()).hasSize(43_155);
    assertThat(table.rows().get(0).get(length).whole()).isEqualTo(640);
  }

  @Test
  void theSonarTableHasTwoDateColumns() {
    Heading date = Heading.of("Date");
    Table table = table("chena-salcha-2024/sonar/Salcha Gravel 2024.csv", date);
    Row row = table.rows().get(3);
    assertThat(row.get(table.columns(date).get(0)).isMissing()).isTrue();
    assertThat(row.get(table.columns(date).get(1)).date()).isEqualTo("2024-07-05");
    assertThat(row.get(Heading.of("R (m)")).decimal()).isEqualTo(13.42);
    assertThat(row.get(Heading.of("Time")).time()).isEqualTo("18:14:29");
  }

  @Test
  void runTimingHasItsYearsAboveTheHeadings() {
    Heading daily = Heading.of("Daily");
    Table table = table("chena-salcha-2024/history/SalchaKing_historic_runtiming.csv", daily);
    Row years = table.titleRows().get(1);
    assertThat(years.number()).isEqualTo(3);
    assertThat(table.columns(daily).stream().map(column -> years.get(column).whole()))
        .startsWith(1993, 1994)
        .endsWith(2023);
  }

  @Test
  void laterDatesShowThatTheFirstHasItsMonthFirst() {
    Heading date = Heading.of("date");
    Table table = table("pitka-fork/Salmon-Pitka_asl.csv", date);
    assertThat(table.rows().get(0).get(date).date()).isEqualTo("2015-07-01");
  }

  @Test
  void theExpansionSheetHasDaysWithoutAYear() {
    Heading day = Heading.of("day");
    Table table =
        table("chena-salcha-2024/tower/SalchaKing_expansionsheet.csv", day, Heading.of("period1"));
    assertThat(table.rows()).hasSize(180);
    assertThat(table.rows().get(0).get(day).date(2024)).isEqualTo("2024-06-23");
  }
}
