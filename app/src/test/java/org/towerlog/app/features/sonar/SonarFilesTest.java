package org.towerlog.app.features.sonar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.towerlog.app.features.sonar.files.Found;
import org.towerlog.app.features.sonar.files.SonarFiles;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Make;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;

class SonarFilesTest {
  private static final String TABLE =
      "Date,StartTime,EndTime,FileName,Frame#,Dir,Length,Time,Date,N\n";

  private static List<Found> read(String name, String text) {
    return new SonarFiles("left", Hints.NONE, null).read(InputFile.of(name, text));
  }

  private static SonarRecording one(String name, String text) {
    List<Found> found = read(name, text);
    assertThat(found).hasSize(1);
    return found.get(0).recording();
  }

  private static Mark mark(String time, int mm, Mark.Way way, int count) {
    return new Mark(LocalTime.parse(time), mm, way, count);
  }

  @Test
  void arisFishRowsAreReadPastTheirPositionsAndMotions() {
    SonarRecording recording =
        one(
            Exports.arisName(15, "AB"),
            Exports.aris(
                15, "AB", "Up 70.5 15:01:00 1", "Down 61.0 15:02:00 3", "?? 0.0 15:03:00 1"));
    assertThat(recording.key()).isEqualTo("2025-07-21/left/150000");
    assertThat(recording.seconds()).isEqualTo(1200);
    assertThat(recording.reviewer()).isEqualTo("AB");
    assertThat(recording.marks())
        .containsExactly(
            mark("15:01", 705, Mark.Way.UP, 1),
            mark("15:02", 610, Mark.Way.DOWN, 3),
            mark("15:03", 0, Mark.Way.UNKNOWN, 1));
  }

  @Test
  void anExportWithNoFishIsAZeroButAnEmptyOrCutFileIsNot() {
    String name = Exports.arisName(12, "");
    assertThat(one(name, Exports.aris(12, "")).timed()).isTrue();
    assertThatThrownBy(() -> read(name, "")).hasMessageContaining("not a count of zero");
    String whole = Exports.aris(12, "", "Up 70.5 12:01:00 1", "Up 71.5 12:02:00 1");
    assertThatThrownBy(() -> read(name, whole.substring(0, whole.indexOf("   1    2"))))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(name, whole.replace("71.5", "7l.5")))
        .hasMessageContainingAll(name, "line 16", "L(cm)", "7l.5");
  }

  @Test
  void aNumberedExportTakesItsStartFromItsFooterOrItsFrames() {
    String name = "FCe_2025-07-21_#012_ID_.txt";
    String whole = Exports.aris(9, "", "Up 70.5 09:10:00 1");
    assertThat(one(name, whole).start()).isEqualTo("09:00");
    SonarRecording noFooter = one(name, whole.substring(0, whole.indexOf("*** Source")));
    assertThat(noFooter.start()).isCloseTo(LocalTime.of(9, 0), within(2, ChronoUnit.SECONDS));
    assertThat(noFooter.key()).isEqualTo("2025-07-21/left/n012");
  }

  @Test
  void aCondensedDidsonExportCoversItsExpectedTimeAndItsRowsOutrankItsTotal() {
    Found found = read("FC_CSOT_2025-07-21_140000_HF_P0102.txt", Exports.DIDSON).get(0);
    assertThat(found.recording().marks())
        .containsExactly(mark("14:02", 815, Mark.Way.UP, 1), mark("14:03", 0, Mark.Way.DOWN, 1));
    assertThat(found.recording().seconds()).isEqualTo(1200);
    assertThat(found.recording().make()).isEqualTo(Make.DIDSON);
    assertThat(found.notes()).singleElement().asString().contains("says 5 fish, but it lists 2");
  }

  @Test
  void echotasticLengthsMayBeMetresOrCentimetresButNotBoth() {
    List<Mark> expected =
        List.of(mark("23:51:30", 720, Mark.Way.UP, 1), mark("00:05:15", 555, Mark.Way.DOWN, 1));
    assertThat(one("a.aris.txt", Exports.echotastic("0.72", "0.555")).marks()).isEqualTo(expected);
    assertThat(one("a.aris.txt", Exports.echotastic("72", "55.5")).marks()).isEqualTo(expected);
    assertThatThrownBy(() -> read("a.aris.txt", Exports.echotastic("0.72", "55.5")))
        .hasMessageContaining("metres or centimetres?");
  }

  @Test
  void aTablesEndIsOnATwelveHourClockAndAFishMayPassAfterMidnight() {
    SonarRecording recording =
        one("t.csv", TABLE + "NA,23:50:00,12:09:59,x/late.txt,9,Up,70,0:02:00,7/22/2025,2\n");
    assertThat(recording.key()).isEqualTo("2025-07-21/left/235000");
    assertThat(recording.seconds()).isEqualTo(1200);
    assertThat(recording.fish()).isEqualTo(2);
  }

  @Test
  void theRecordingsNameSettlesWhetherDayOrMonthIsFirst() {
    String row = "7/5/2025,2:00:00,2:19:59,%s,NA,NA,NA,NA,NA,NA\n";
    assertThat(one("t.csv", TABLE + row.formatted("FCe_2025-07-05_020000_ID_.txt")).date())
        .isEqualTo("2025-07-05");
    assertThatThrownBy(() -> read("t.csv", TABLE + row.formatted("a.txt")))
        .hasMessageContaining("--dates");
  }

  @Test
  void aRecordingWithNoStartKeepsItsFishAndHasEffortOnlyIfTheyAgreeOnOne() {
    String row =
        "NA,NA:NA:NA,02:19:59,FCe_2025-08-01_#012_ID_.txt,%d,Up,70,14:%s:00,2025-08-01,1\n";
    String two = TABLE + row.formatted(600, "02") + row.formatted(1500, "05");
    assertThat(one("t.csv", two).timed()).isFalse();
    assertThat(one("t.csv", two).fish()).isEqualTo(2);
    assertThat(one("t.csv", two + row.formatted(3000, "10")).start()).isEqualTo("14:00");
    assertThat(one("t.csv", two + row.formatted(2000, "15")).timed()).isFalse();
  }

  @Test
  void aTableInMillimetresIsQuestioned() {
    assertThatThrownBy(
            () ->
                read(
                    "t.csv", TABLE + "2025-07-21,02:00:00,02:19:59,a.txt,9,Up,705,02:01:00,NA,1\n"))
        .hasMessageContaining("--length-unit");
  }

  @Test
  void aDamagedExportIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(1);
    List<String> samples =
        List.of(
            Exports.aris(3, "", "Up 70.5 03:01:00 1"),
            Exports.DIDSON,
            Exports.echotastic("0.7", "0.6"),
            TABLE + "2025-07-21,02:00:00,02:19:59,a.txt,9,Up,70,02:01:00,NA,1\n");
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      StringBuilder text = new StringBuilder(samples.get(i % samples.size()));
      for (int edit = 0; edit < 4; edit++) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(6),
            List.of("", "\n", "-", "99999999999", ":", "\t", " ", "0", "e9")
                .get(random.nextInt(9)));
      }
      try {
        read("2025-07-21_030000.txt", text.toString());
      } catch (Refused e) {
        assertThat(e).hasMessageContaining("2025-07-21_030000.txt");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 1900);
  }

  @Test
  void fishThatCannotBeFoundAreNeverReadAsAZero() {
    String whole = Exports.aris(12, "", "Up 70.5 12:01:00 1");
    assertThat(one(Exports.arisName(12, ""), whole.replace(' ', '\u00a0')).fish()).isEqualTo(1);
    assertThatThrownBy(() -> read(Exports.arisName(12, ""), whole.replace(" Dir ", " Way ")))
        .hasMessageContaining("no headings");
  }
}
