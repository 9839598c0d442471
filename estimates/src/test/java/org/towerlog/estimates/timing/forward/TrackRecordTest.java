package org.towerlog.estimates.timing.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.SimulatedRuns;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.estimates.timing.remainder.Habit;

class TrackRecordTest {
  @Test
  void onlyEarlierYearsWhoseTotalsAreKnownAreJudged() {
    DirectDays history =
        SimulatedRuns.history(MonthDay.of(6, 23), 7, 5000)
            .own()
            .only(date -> date.getYear() != 2003 || date.isBefore(LocalDate.of(2003, 7, 22)))
            .only(date -> date.getYear() != 2004 || Math.abs(date.getDayOfYear() - 200) > 5);
    TrackRecord record = TrackRecord.of(history, LocalDate.of(2006, 7, 15), Habit.USUAL, 1);
    assertThat(record.years()).extracting(TrackRecord.Year::year).containsExactly(2005, 2002);
    assertThat(record.years().get(0).total()).isEqualTo(history.in(2005).sum());
  }

  @Test
  void theTypicalErrorIsTheMiddleOne() {
    Likely<Double> outlook = new Likely<>(90.0, 120.0, 160.0);
    TrackRecord record =
        new TrackRecord(
            List.of(
                new TrackRecord.Year(2003, outlook, 100),
                new TrackRecord.Year(2002, outlook, 120),
                new TrackRecord.Year(2001, outlook, 240)));
    assertThat(record.typicalError()).isCloseTo(0.2, within(1e-12));
    assertThat(record.held()).isEqualTo(2);
  }
}
