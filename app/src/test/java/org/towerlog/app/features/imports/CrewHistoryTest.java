package org.towerlog.app.features.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.app.Camp;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.testing.Shared;
import org.towerlog.ui.Words;

/** Daily counts as other crews keep them, and the answers that a site remembers. */
class CrewHistoryTest extends CrewFiles {
  private static final String IMPORT = "import daily-history --site alder --species chinook";

  /** Each day as its date and fish, with a star if it is not direct. */
  private String stored() {
    return camp.workspace().store().all(DailyHistory.KIND, "alder").stream()
        .flatMap(year -> year.value().days().entrySet().stream())
        .map(
            day ->
                day.getKey().toString().substring(2)
                    + " "
                    + Words.plain(day.getValue().fish())
                    + (day.getValue().direct() ? "" : "*"))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          row-labels/species-on-different-days.csv ! 21-07-13 12; 21-07-14 20*; 21-07-15 8 ! 1 row (Coho)
          row-labels/species-on-same-day.csv       ! 21-07-14 12; 21-07-15 11              ! 2 rows (Chum)
          headings/passage.csv                     ! 23-06-14 11; 23-06-15 40              ! 1 new
          headings/month-day-year.csv              ! 21-07-14 120; 21-07-15 180            ! 2 sonar
          headings/totals-below.csv ! 20-07-14 10; 20-07-15 25; 20-07-16 5; 21-07-15 7; 21-07-16 13 ! row 6: difference
          headings/no-date-heading.csv ! 20-07-14 10; 20-07-15 25; 21-07-14 4; 21-07-15 7  ! Pre 14-Jul, 6, 0
          headings/fish-counts.json                ! 21-07-14 33; 21-07-15 48              ! 1 new
          headings/dates-as-the-agency-writes.csv  ! 21-07-14 33; 21-07-15 48              ! 1 new
          """)
  void eachKindOfFileGivesItsDays(String name, String days, String said) {
    Camp.Result result = camp.ok(IMPORT, example(name));
    assertThat(stored()).isEqualTo(days);
    assertThat(result.out() + result.err()).contains(said);
  }

  @Test
  void anotherSpeciesOrRiverIsRefused() throws IOException {
    assertThat(camp.refused(IMPORT, example("row-labels/other-species.csv")))
        .contains("it has no Chinook", "Chum");
    assertThat(camp.refused(IMPORT, example("row-labels/other-river.csv"))).contains("Birch Creek");
    assertThat(camp.refused(IMPORT, file("Date,What,Count|2021-07-14,Chum,5")))
        .contains("it has no Chinook");
    assertThat(camp.refused(IMPORT, file("Date,Project,Count|2021-07-14,Birch weir,5")))
        .contains("Birch weir");
    assertThat(camp.refused(IMPORT, file("Date,Chum,Count|2021-07-14,5,5")))
        .contains("no column of Chinook");
    assertThat(stored()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Date,Type,Count|2021-07-14,Counted live,5|2021-07-14,Downstream migration,2|2021-07-14,Weir mortality,1 ! 21-07-14 5
          Date,Species,River,Count|2021-07-14,Chinook - Late Run,Alder River (weir),5|2021-07-14,Chinook - Late Run,Birch,9 ! 21-07-14 5
          Date,Daily kings,Cum kings,Daily chum,Count|2021-07-14,5,5,9,14 ! 21-07-14 5
          date,interpolated,estimate|2021-07-14,TRUE,5|2021-07-15,FALSE,6 ! 21-07-14 5*; 21-07-15 6
          ,Chum,,Chinook,|Date,Daily,Cum,Daily,Cum|2021-07-14,9,9,5,15    ! 21-07-14 5
          Date,Chum,,Chinook,|,Daily,Cum,Daily,Cum|2021-07-14,9,9,5,15    ! 21-07-14 5
          Date,2020,,2021,|,Daily,Cum,Daily,Cum|14-Jul,5,v,6,0            ! 20-07-14 5; 21-07-14 6*
          Date,Type,Count|2021-07-14,Counted live,0|2021-07-14,Estimated,5|2021-07-15,Counted live,ND ! 21-07-14 5*
          Date,Species,Count|,,-|2021-07-14,King,５                       ! 21-07-14 5
          Year,DOY,Count|2020,196,5|2021,196,6                            ! 20-07-14 5; 21-07-15 6
          Alder weir 2021|Date (m/d),Count|7/14,5|Total,5|a Weir out      ! 21-07-14 5
          X,X2020,X2021,Mean|14-Jul,5,6,5.5|Average,5,6,5.5               ! 20-07-14 5; 21-07-14 6
          Date:,1 Aug 2021|Date,Method,Count|2021-07-14,weir,5            ! 21-07-14 5
          """)
  void otherLayoutsNeedNoOptions(String rows, String days) throws IOException {
    camp.ok(IMPORT, file(rows));
    assertThat(stored()).isEqualTo(days);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Date,Species,Count|2021-07-14,Chinook,5|2021-07-14,Jacks,2 ! meaning of "Jacks" ! --code Species:Jacks=chinook ! 21-07-14 7
          Date,Species,Count|2021-07-14,Chinook,5|2021-07-14,Chinook-jack,2 ! "Chinook-jack" ! --code Species:Chinook-jack=ignore ! 21-07-14 5
          Date,Type,Count|2021-07-14,Counted,5|2021-07-14,Seined,2   ! meaning of "Seined" ! --code Type:Seined=estimated ! 21-07-14 7
          Date,Gear,Count|2021-07-14,Tower,5|2021-07-14,Sonar,7      ! are both for        ! --only Gear=Sonar            ! 21-07-14 7
          Date,Origin,Count|2021-07-14,Wild,5|2021-07-14,Hatchery,5 ! are both for ! --only Origin=* ! 21-07-14 10
          Date,Count,Passage|2021-07-14,5,30                         ! several columns     ! --map estimate=Passage       ! 21-07-14 30
          Date,Count,Estimated|2021-07-14,5,30                       ! several columns     ! --map estimate=Count --map estimate=Estimated ! 21-07-14 35
          Date,Count|2021-07-14,5|2021-07-15,flood                   ! meaning of "flood"  ! --code Count:flood=NA        ! 21-07-14 5
          Date,Count|14-Jul,5                                        ! --year              ! --year 2021                  ! 21-07-14 5
          """)
  void whatCouldChangeARowsMeaningIsAskedAbout(
      String rows, String question, String answer, String days) throws IOException {
    assertThat(camp.refused(IMPORT, file(rows))).contains(question);
    camp.ok(IMPORT + " " + answer, file(rows));
    assertThat(stored()).isEqualTo(days);
  }

  @Test
  void aSiteRemembersItsAnswersForFilesWithTheSameHeadings() throws IOException {
    Path first = file("When,Gate,Tally|2021-07-14,A,5|2021-07-14,B,9");
    Path next = file("Tally,when,Gate|6,2022-07-14,A|9,2022-07-14,B");
    String answers = " --map date=When --map estimate=Tally --only Gate=A";
    camp.ok(IMPORT + answers + " --dry-run", first);
    assertThat(camp.refused(IMPORT, next)).contains("--map date=HEADING");

    assertThat(camp.ok(IMPORT + answers, first).out()).contains("remembers");
    assertThat(camp.ok(IMPORT, next).out()).contains("as an earlier file", "--only Gate=A");
    assertThat(stored()).isEqualTo("21-07-14 5; 22-07-14 6");

    assertThat(camp.refused(IMPORT.replace("chinook", "chum"), next)).contains("--map");
    assertThat(camp.refused("import daily-history --site ten --species sockeye", next))
        .contains("--map");
    assertThat(camp.refused(IMPORT, file("When,Gate,Tally|2023-07-14,C,5")))
        .contains("no row has \"a\"");
    camp.ok(IMPORT + " --only Gate=B", next);
    assertThat(stored()).endsWith("22-07-14 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          --map colour=Other  ! no role "colour"
          --map method=Absent ! no column headed "Absent"
          --code Absent:1=x   ! no column headed "Absent"
          --only Absent=1     ! no column headed "Absent"
          --code Count=1      ! must look like
          """)
  void anAnswerThatWouldHaveNoEffectIsRefused(String answer, String cause) throws IOException {
    assertThat(camp.refused(IMPORT + " " + answer, file("Date,Count,Other|2021-07-14,5,1")))
        .contains(cause);
    assertThat(stored()).isEmpty();
  }

  @Test
  void aFileReplacesOnlyTheSpanOfItsDays() throws IOException {
    camp.ok(IMPORT, file("Date,Count|2021-07-13,1|2021-07-14,2|2021-07-15,3|2021-07-16,4"));
    assertThat(camp.ok(IMPORT, file("Date,Count|2021-07-14,2|2021-07-16,9|2021-07-17,1")).err())
        .contains("overwrites 2 stored days", "from 9 to 12");
    assertThat(stored()).isEqualTo("21-07-13 1; 21-07-14 2; 21-07-16 9; 21-07-17 1");
  }

  @Test
  void runningTotalsAndFiguresInBracketsAreDoubted() throws IOException {
    String rising =
        IntStream.rangeClosed(1, 20)
            .mapToObj(day -> "|" + day + "-Jul," + day * day)
            .collect(Collectors.joining());
    assertThat(camp.ok(IMPORT, file("Date,2020" + rising)).err()).contains("may be running totals");
    assertThat(camp.ok(IMPORT, file("Date,2021|14-Jul,(120)")).err()).contains("in brackets");
  }

  @Test
  void aRunOfTheAgencysImportsAsItIs() {
    Camp.Result result =
        camp.ok(IMPORT, Shared.file("field-data/alaska-runs/kenai-chinook-late.csv"));
    assertThat(result.out()).contains("606 undocumented days");
  }
}
