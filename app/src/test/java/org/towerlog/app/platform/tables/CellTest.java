package org.towerlog.app.platform.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.store.Refused;

class CellTest {
  private static final Heading VALUE = Heading.of("Value");

  /** The first of the values, which are separated by " & ". */
  private static Cell first(String separator, String values, Hints hints) {
    String text =
        Stream.of(values.split(" & "))
            .map(value -> "x" + separator + "\"" + value + "\"\n")
            .collect(Collectors.joining("", "Id" + separator + "Value\n", ""));
    return InputFile.of("a.csv", text).table(hints, VALUE).rows().get(0).get(VALUE);
  }

  private static Cell first(String values) {
    return first(",", values, Hints.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          , | 1,234 | 1234
          , | 1.234 | 1.234
          , | 1,234 & 4,5 | 1.234
          , | 1,234,567.5 | 1234567.5
          ; | 1.234,5 | 1234.5
          ; | 1.234 & 0,5 | 1234
          ; | 1,234 & 0.5 | 1234
          ; | 0,123 | 0.123
          ; | 1 234 | 1234
          , | −3 | -3
          , | +.5 | 0.5
          , | 1e+05 | 100000
          """)
  void numbersFollowTheirColumn(String separator, String values, double expected) {
    assertThat(first(separator, values, Hints.NONE).decimal()).isEqualTo(expected);
  }

  @Test
  void aNumberThatReadsTwoWaysIsAQuestion() {
    assertThatThrownBy(first(";", "1,234", Hints.NONE)::decimal)
        .hasMessageContainingAll("1234 or 1.234", "--decimal");
    assertThatThrownBy(first(";", "1,000", Hints.NONE)::whole).hasMessageContaining("--decimal");
    assertThat(first(";", "1,234", Hints.parse(null, null, "comma", null)).decimal())
        .isEqualTo(1.234);
    assertThat(first(";", "1.234", Hints.NONE).whole()).isEqualTo(1234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1.5", "3 fish", "1,23,4", "0x1F", "1d", "Infinity", "1e999", "3000000000"})
  void onlyWholeNumbersAreWhole(String value) {
    assertThatThrownBy(first(value)::wholeOrNull).isInstanceOf(Refused.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "NA", "n/a", "--", "."})
  void missingIsNeverZero(String value) {
    assertThat(first(value).wholeOrNull()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-07-01",
        "2024/7/1",
        "20240701",
        "2024-07-01T15:00:00",
        "45474",
        "1-Jul",
        "01-JUL-24",
        "1 July 2024",
        "July 1, 2024",
        "Monday, July 1st, 2024",
        "Jul-01",
        "01Jul2024",
        "1. Juli 2024",
        "1-juil.",
        "2024-Jul-01",
        "7/1/2024 & 7/13/2024",
        "7/1/24 3:00 PM & 7/13/24",
        "7/1 & 6/30",
        "01.07.2024 & 30.06.2024",
        "1.7. & 30.6.",
        "01/07/24 & 13/07/24",
        "24-07-01 & 24-07-02"
      })
  void theFirstOfJulyHasManySpellings(String values) {
    assertThat(first(values).date(2024)).isEqualTo("2024-07-01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7/1/2024 & 7/2/2024 | 7 January 2024 or 1 July 2024
          23/06/24 | --dates ymd
          7/1/2024 & 7/13/2024 & 14/7/2024 | some dates in this column have the day first
          31-Jun-2024 | no such date
          1-Jul | no year
          Soon 7 | not a date
          """)
  void aDoubtfulDateIsRefused(String values, String cause) {
    assertThatThrownBy(first(values)::date).hasMessageContaining(cause);
  }

  @Test
  void theDateOrderCanBeGiven() {
    Hints dayFirst = Hints.parse("dmy", null, null, null);
    assertThat(first(",", "7/1/98", dayFirst).date()).isEqualTo("1998-01-07");
    assertThat(first(",", "2024-07-01", dayFirst).date()).isEqualTo("2024-07-01");
    assertThatThrownBy(first(",", "7/13/98", dayFirst)::date).hasMessageContaining("day first");
  }

  @ParameterizedTest
  @CsvSource({
    "7:05:09,07:05:09", "3:00 PM,15:00", "12:10 a.m.,00:10", "12 pm,12:00", "0700,07:00",
    "700,07:00", "70509,07:05:09", "150000,15:00", "0.625,15:00", "7/1/2024 3:00:01 PM,15:00:01",
    "2024-07-01T15:00:00,15:00"
  })
  void timesHaveManySpellings(String value, String expected) {
    assertThat(first(value).time()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"24:00", "7:60", "13:00 AM", "NA:NA:NA", "7.30"})
  void anImpossibleTimeIsRefused(String value) {
    assertThatThrownBy(first(value)::time).hasMessageContaining("not a time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "07", "7.0", "7:00", "0700", "7 AM"})
  void anHourIsANumberOrATime(String value) {
    assertThat(first(value).hour()).isEqualTo(7);
  }
}
