package org.towerlog.store.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProtocolTest {
  private static final Protocol FROM_FOUR_PM =
      new Protocol(
          10, 3, List.of(), 4, new CountingHours(4, 24), 16, Fill.TIME_OF_DAY, 0.04, Gear.VIDEO);

  private static Site site(Protocol protocol) {
    return new Site(
        "alder",
        "Alder",
        ZoneId.of("UTC"),
        List.of("chum"),
        Map.of(),
        protocol,
        List.of(),
        null,
        Site.NEW_YEAR);
  }

  @Test
  void aSitesOwnRecordIsWrittenAsTheFirstReleaseWroteIt() {
    String body =
        """
        {"id":"alder","name":"Alder","zone":"UTC","species":["chum"],"goals":{},\
        "protocol":{"periodMinutes":10,"shifts":3,"sections":[],"usableClarity":4},\
        "stations":[],"seasonStart":"--01-01"}""";
    assertThat(Site.KIND.encode(site(FROM_FOUR_PM))).isEqualTo(body);
    assertThat(Site.KIND.decode(body)).isEqualTo(site(new Protocol(10, 3, List.of(), 4)));
  }

  @Test
  void aSeasonsRecordKeepsEveryPart() {
    String body = SeasonProtocol.KIND.encode(SeasonProtocol.whole(2014, FROM_FOUR_PM));
    assertThat(SeasonProtocol.KIND.decode(body).applyTo(Protocol.STANDARD)).isEqualTo(FROM_FOUR_PM);
  }

  @Test
  void aDayThatStartsAtFourInTheAfternoonIsNamedForTheDateOnWhichItEnds() {
    Site site = site(FROM_FOUR_PM);
    LocalDate fifth = LocalDate.of(2014, 6, 5);
    assertThat(site.dayOf(fifth, 15)).isEqualTo(fifth);
    assertThat(site.dayOf(fifth, 16)).isEqualTo("2014-06-06");
    assertThat(site.startOf(fifth)).isEqualTo("2014-06-04T16:00");
    assertThat(site.timeOf(fifth, 23)).isEqualTo("2014-06-04T23:00");
    assertThat(site.timeOf(fifth, 0)).isEqualTo("2014-06-05T00:00");
    assertThat(site.hoursOf(fifth)).hasSize(24).allMatch(time -> site.dayOf(time).equals(fifth));
    assertThat(FROM_FOUR_PM.shiftOf(16)).isEqualTo(1);
    assertThat(FROM_FOUR_PM.hoursOfShift(2)).containsExactly(4, 5, 6, 7);
  }

  @Test
  void countingHoursMayRunPastMidnightButMustBeHours() {
    CountingHours night = CountingHours.parse("20:00 to 06:00");
    assertThat(List.of(19, 20, 0, 5, 6))
        .map(night::contains)
        .containsExactly(false, true, true, true, false);
    assertThat(CountingHours.parse("4-0")).isEqualTo(new CountingHours(4, 24));
    for (String bad : List.of("4", "4-4", "4-25", "4:30-24", "23-24", "dawn-dusk")) {
      assertThatThrownBy(() -> CountingHours.parse(bad)).hasMessageStartingWith("hours must");
    }
  }
}
