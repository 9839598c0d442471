package org.towerlog.app.features.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.store.Stored;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.testing.Shared;
import org.towerlog.ui.Words;

/** Hourly counts as other crews keep them. */
class CrewCountsTest extends CrewFiles {
  private static final String ALDER = "import counts --site alder";
  private static final String TEN = "import counts --site ten";
  private static final String UP_DOWN = " --column Up=chinook:up --column Down=chinook:down";

  private List<Count> counts(String site) {
    return camp.workspace().store().all(Count.KIND, site).stream().map(Stored::value).toList();
  }

  /**
   * Each count as its day and hour, its minutes if it has any, and the net fish of each species.
   */
  private String stored(String site) {
    return counts(site).stream()
        .map(
            count ->
                count.key().substring("2023-07-".length())
                    + (count.minutes() == null ? "" : "@" + Words.plain(count.minutes()))
                    + count.fish().values().stream()
                        .map(fish -> " " + fish.net())
                        .collect(Collectors.joining())
                    + (count.missed() == null ? "" : " unused"))
        .collect(Collectors.joining("; "));
  }

  private double net(String site) {
    return counts(site).stream()
        .flatMap(c -> c.fish().values().stream())
        .mapToInt(fish -> fish.net())
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "duration.csv, alder, chinook, 432," + UP_DOWN,
    "start-end.csv, alder, chinook, 432, --column Count=chinook",
    "ten-minute-rows.csv, ten, sockeye, 720, --verbose"
  })
  void anHourIsScaledByTheMinutesWatched(
      String name, String site, String species, double fish, String options) {
    camp.ok("import counts --site " + site + " " + options, example("effort/" + name));
    assertThat(estimate(site, species, "2023-07-14")).isCloseTo(fish, within(1e-9));
  }

  @Test
  void countsOffTheHourKeepTheirStartsThroughAnExport() throws IOException {
    camp.ok(TEN, example("effort/off-the-hour.csv"));
    camp.ok(TEN, file("Date,Start,Minutes,Count|2023-05-15,7:05:30,7.5,1|2023-05-15,7:40,10,2"));
    assertThat(counts("ten")).extracting(Count::hour).containsExactly(7, 9, 11, 13, 15, 17, 7);
    String export = camp.ok("export counts --site ten --year 2023").out();
    assertThat(export)
        .contains("07:12 (10 min)", "17:47 (10 min)", "07:05:30 (7.5 min); 07:40 (10 min)");

    camp.ok("site add copy --name Copy --species sockeye --period 10");
    camp.ok("import counts --site copy", file(export));
    assertThat(camp.ok("export counts --site copy --year 2023").out()).isEqualTo(export);

    camp.ok(TEN, file("Date,Start,Minutes,Count|2023-05-15,7:00,10,3"));
    assertThat(camp.workspace().store().all(CountTimes.KIND, "ten")).hasSize(6);
  }

  @Test
  void headingsAndMarginsAreReadAsTheirAuthorsMeantThem() {
    camp.ok(ALDER + UP_DOWN, example("headings/count-hour.csv"));
    assertThat(stored("alder")).isEqualTo("14/00@20 8; 14/01@20 4");
    assertThat(camp.ok(ALDER, example("headings/units-and-totals.csv")).err())
        .contains("row 2: fish, fish", "row 5: Total, 6, -2");
    assertThat(stored("alder")).isEqualTo("14/00 4 -1; 14/01 2 -1");
  }

  @ParameterizedTest
  @CsvSource({"'', 4320", "--hours 4-24, 3600", "--hours 4-24 --uncounted-share 0.04, 3750"})
  void nightsWithNoCountsAreMissing(String protocol, double fish) {
    camp.ok(("site add night --name Night --species sockeye --period 10 " + protocol).strip());
    Camp.Result result =
        camp.ok("import counts --site night", example("night-hours/no-night-counts.csv"));
    assertThat(result.err().contains("left missing")).isEqualTo(protocol.isEmpty());
    assertThat(
            camp.json("total --site night --year 2023 --species sockeye")
                .get("estimate")
                .asDouble())
        .isCloseTo(fish, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Date Time,Reds|2023-07-14,1|2023-07-14 01:00,2                     ! 14/00 1; 14/01 2
          Year,Month,Day,Hr,Fish|2023,7,14,0,1|2023,Jul,14,1,2               ! 14/00 1; 14/01 2
          Date,Time,Count|2023-07-14,0,1|,30,2|,100,4|,130,8                 ! 14/00@20 3; 14/01@20 12
          Date,Time,AM/PM,Count|2023-07-14,12:00,AM,1|2023-07-14,1:00,PM,2   ! 14/00 1; 14/13 2
          Date,Hour,Count|2023-07-14,0700-0800,1|2023-07-14,8:00-8:15,2      ! 14/07 1; 14/08@15 2
          Date,Hour ending,Count|2023-07-14,1,1|2023-07-14,24,2              ! 14/00 1; 14/23 2
          Date,Start,Stop,Count|2023-07-14,23:55,0:10,1|2023-07-14,12:55,1:00,2 ! 14/12@5 2; 14/23@15 1
          Date,Hour,Duration,Count|2023-07-14,0,0:05:30,1|2023-07-14,1,20:00,2|2023-07-14,2,15 min,3 ! 14/00@5.5 1; 14/01@20 2; 14/02@15 3
          Date,Hour,Duration (s),Count|2023-07-14,0,300,1                    ! 14/00@5 1
          Date,Hour,Start time,Count|2023-07-14,8,7:58,1                     ! 14/08 1
          Date,Hour,LBank,RBank,Count|2023-07-14,0,1,2,3|2023-07-14,1,,,0|2023-07-14,2,5,,5 ! 14/00 3; 14/02 5 unused
          Date,Hour,Dir,Count|2023-07-14,0,Up,5|2023-07-14,0,Down,2          ! 14/00 3
          Date,Hour,Kind,Count|2023-07-14,0,Sockeye,5|2023-07-14,0,Pink,200  ! 14/00 5
          Date,Hour,Type,Count|2023-07-14,0,Counted,5|2023-07-14,1,Estimated,4 ! 14/00 5; 14/01 4 unused
          Date,Hour,Site,Count|2023-07-14,0,Ten R.,5|2023-07-14,0,Birch,9    ! 14/00 5
          Date,Hour,Count|2023-07-14,0,1|2023-07-14,Total,1|Bears about      ! 14/00 1
          Date,Hour,Count|2023-07-14,0,1|2023-07-14,1,2|,,3                  ! 14/00 1; 14/01 2
          Date,Hour,Minute,Clarity,Count|2023-07-14,0,0,Good,1|2023-07-14,0,30,5,7 ! 14/00 1
          Time,Count,Date|2023-07-14T07:10:00-08:00,1,2023-07-14             ! 14/07 1
          Date,Hour,End,Count|2023-07-14,7,8,1                               ! 14/07@60 1
          Date,Observer,Hour,Count|2023-07-14,AB,0,1|,Max,1,2|2023-07-15,AB,0,4 ! 14/00 1; 14/01 2; 15/00 4
          Date,Hour,Count,Note|2023-07-14,0,2.5,Interpolated|2023-07-14,1,2, ! 14/01 2
          Date,4,5,6,7,8,9,10,11,12,13,Total|2023-07-14,1,,,,,,,,,2,3        ! 14/04 1; 14/13 2
          """)
  void otherLayoutsNeedNoOptions(String rows, String expected) throws IOException {
    camp.ok(TEN, file(rows));
    assertThat(stored("ten")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",,Kings,,Chum,|Date,Hour,Up,Down,Up,Down|2023-07-14,0,5,1,3,0",
        "Date,Hour,Chinook,,Chum,|,,Up,Down,Up,Down|2023-07-14,0,5,1,3,0",
        "Date,Hour,Species,Up,Down|2023-07-14,0,King salmon,5,1|2023-07-14,0,450,3,0",
        "Date,Hour,# Chinook,Chum count,Coho,Total fish|2023-07-14,0,4,3,9,16",
        "Date,Hour,ChinookUp,ChinookDn,Chinook,chum|2023-07-14,0,5,-1,4,3"
      })
  void speciesAreFoundInHeadingsOfOneRowOrTwoOrInRows(String rows) throws IOException {
    camp.ok(ALDER, file(rows));
    assertThat(stored("alder")).isEqualTo("14/00 4 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          When,Slot,Tally|2023-07-14,3,5                         ! --map date=HEADING ! --map date=When --map hour=Slot --map sockeye=Tally ! 14/03 5
          Date,Hour,Count|2023-07-14,1,1|2023-07-14,24,2         ! hours run to 24    ! --map hour=Hour         ! 14/01 1; 15/00 2
          Date,Hour,Min,Count|2023-07-14,0,0,1|2023-07-14,0,5,2  ! 5 minutes apart    ! --minutes 5             ! 14/00@10 3
          Date,Hour,Duration,Count|2023-07-14,0,0.25,1           ! unit of column C   ! --map minutes=Duration  ! 14/00@0.25 1
          Date,Hour,Duration,Count|2023-07-14,0,600,1            ! 600 minutes        ! --map seconds=Duration  ! 14/00@10 1
          Date,Hour,ScanDuration,Count|2023-07-14,0,5,1          ! how long           ! --map minutes=ScanDuration ! 14/00@5 1
          Date,Hour,Observer,Count|2023-07-14,0,AB,1|2023-07-14,0,CD,2 ! are both for ! --only Observer=cd      ! 14/00 2
          Date,Hour,Species,Count|2023-07-14,0,S,1|2023-07-14,0,P,2 ! --code Species:S=sockeye ! --code Species:S=sockeye --code Species:P=ignore ! 14/00 1
          Date,Hour,Clarity,Count|2023-07-14,0,Muddy,1           ! meaning of "Muddy" ! --code clarity:muddy=3  ! 14/00 1
          Date,Hour,River,Count|2023-07-14,0,Birch Creek,1       ! Birch Creek        ! --only River=*          ! 14/00 1
          Date,Hour,Pink,Count|2023-07-14,0,7,7                  ! headed sockeye     ! --column Count=sockeye  ! 14/00 7
          Date,Hour,Expanded count|2023-07-14,0,6                ! headed sockeye     ! --map count=C           ! 14/00 6
          """)
  void whatCouldChangeARowsMeaningIsAskedAbout(
      String rows, String question, String answer, String expected) throws IOException {
    assertThat(camp.refused(TEN, file(rows))).contains(question);
    assertThat(stored("ten")).isEmpty();
    camp.ok(TEN + " " + answer, file(rows));
    assertThat(stored("ten")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Date,Start,End,Chum|2023-07-14,0:00,0:20,1|2023-07-14,0:10,0:30,2       ! begins before that of row 2
          Date,Start,End,Chum|2023-07-14,0:00,3:00,1                              ! 180 minutes
          Date,Start,Chum,King|2023-07-14,0:00,1,1|2023-07-14,0:30,2,             ! different species
          Date,Hour,Chum|2023-07-14,0,1|Jully 14,1,2                              ! this is not a date
          Date,Hour,Chum|2023-07-14,0,1|Birch Creek|2023-07-15,0,2                ! another species or river
          Date,Hour,Bank,Chum|2023-07-14,0,Left,1|2023-07-14,0,Right,2            ! counted whole
          Date,Hour,Chum|2023-07-14,31,1                                          ! from 0 to 23
          """)
  void whatCannotBeRightIsRefused(String rows, String cause) throws IOException {
    assertThat(camp.refused(ALDER, file(rows))).contains(cause);
  }

  /** The workbooks were written by xlwt and odfpy, with a sum that neither calculates. */
  @ParameterizedTest
  @ValueSource(strings = {"counts.xls", "counts.ods"})
  void olderAndOpenWorkbooksAreRead(String name) {
    assertThat(camp.ok(ALDER, example("formats/" + name)).err()).contains("row 5: Total, =formula");
    assertThat(stored("alder")).isEqualTo("04/00 4 1; 04/01 1204 -2");
    assertThat(camp.ok("export counts --site alder --year 2023").out()).contains("Zoë", "01:10");
  }

  @Test
  void aFileOfHeadingsAloneSaysSo() throws IOException {
    assertThat(camp.ok(ALDER, file("Date,Hour,Chinook")).err()).contains("but no counts");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsRefused() {
    assertThat(camp.refused(ALDER, example("headings/formula-never-calculated.xlsx")))
        .contains("column D (chinook) has \"=30+3\"", "save it again");
  }

  @Test
  void anExportAsJsonReadsBack() throws IOException {
    camp.ok(TEN, example("effort/off-the-hour.csv"));
    Path json = file(camp.ok("export counts --site ten --year 2023 --format json").out());
    assertThat(camp.ok(TEN, json).out()).contains("0 new, 0 changed, 6 unchanged");
  }

  @Test
  void anUnreadColumnThatMayMatterIsASeriousDoubt() throws IOException {
    Path file = file("Date,Hour,Chinook,Jacks,Valid|2023-07-14,0,4,1,Y|2023-07-14,1,2,0,N");
    assertThat(camp.ok(ALDER, file).err())
        .contains("Warning", "(Jacks) is not read", "(Valid) is not read");
    assertThat(camp.ok(ALDER + " --map chinook:jacks=Jacks --only Valid=Y", file).err())
        .doesNotContain("is not read");
    assertThat(stored("alder")).startsWith("14/00 5;");
  }

  @Test
  void gulkanaAndNewhalenImportAsTheyAre() {
    camp.ok("site add gulkana --name Gulkana --species chinook,sockeye --period 10");
    camp.ok(
        "import counts --site gulkana", Shared.file("field-data/gulkana-2014/hourly-counts.csv"));
    assertThat(counts("gulkana")).hasSize(1666).allMatch(count -> count.fish().size() == 2);

    camp.ok(
        "site add newhalen --name Newhalen --species sockeye --period 10 --sections left,right");
    camp.ok(
        "import counts --site newhalen",
        Shared.file("field-data/newhalen-later-years/hourly-counts-2012.csv"));
    assertThat(6 * net("newhalen")).isEqualTo(466_164);
  }

  @Test
  void newhalensSonarFilesAddUpByTheHour() {
    camp.ok(TEN, Shared.file("field-data/newhalen-later-years/sonar-counts-2017.csv"));
    assertThat(counts("ten").stream().mapToInt(count -> count.fish().get("sockeye").up()).sum())
        .isEqualTo(69_233);
    assertThat(
            counts("ten").stream()
                .mapToDouble(c -> Objects.requireNonNullElse(c.minutes(), 10.0))
                .sum())
        .isEqualTo(10 * 1_105);
    assertThat(estimate("ten", "sockeye", "2017-07-20")).isCloseTo(14_570, within(0.5));
  }
}
