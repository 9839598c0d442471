package org.towerlog.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.store.Address;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.tower.Count;

class SyncTest {
  @TempDir Path folder;
  private Node laptop;
  private Node office;
  private Transport link;

  @BeforeEach
  void open() {
    laptop = new Node(folder, "laptop").addSite("salcha", "Salcha");
    office = new Node(folder, "office");
    link = office.linkFor("salcha");
  }

  @AfterEach
  void close() {
    laptop.close();
    office.close();
  }

  @Test
  void theFirstSyncBringsTheOfficeASiteThatItHasNeverHeardOf() {
    laptop.countHours("salcha", 0, 1000);
    assertThat(laptop.lacking()).isEqualTo(1001);

    Outcome outcome = laptop.sync(link);

    assertThat(outcome.sent()).isEqualTo(1001);
    assertThat(outcome.problems()).isEmpty();
    assertThat(office.heads()).isEqualTo(laptop.heads());
    assertThat(laptop.lacking()).isZero();
  }

  @Test
  void aFirstSyncOfManySitesKnowsFromItsFirstBatchHowMuchIsToMove() {
    String[] sites = IntStream.range(0, 12).mapToObj(i -> "river-" + i).toArray(String[]::new);
    for (int i = 0; i < sites.length; i++) {
      (i % 2 == 0 ? laptop : office).countHours(sites[i], 0, 50);
    }
    List<Progress> told = new ArrayList<>();

    Sync.run(laptop.intake, office.linkFor(sites), laptop.clock, told::add);

    assertThat(told).hasSizeGreaterThan(1).extracting(Progress::found).containsOnly(600L);
    assertThat(told).extracting(Progress::moved).isSorted().endsWith(600L);
  }

  @Test
  void aNightsSyncStaysWithinItsBytesEvenWhenTheOfficeHasACorrectionToSend() {
    laptop.countHours("salcha", 0, 1200).sync(link);
    laptop.countHours("salcha", 1200, 1224);
    office.store.edit(Node.AB, edit -> edit.put(Count.KIND, "salcha", Node.count(1190, 99)));

    Outcome night = laptop.sync(link);

    assertThat(List.of(night.sent(), night.received())).containsExactly(24L, 1L);
    assertThat(night.bytes()).isLessThan(6000);
    assertThat(laptop.sync(link).bytes()).isLessThan(1000);
  }

  @Test
  void aLinkThatLastsOnlyAFewRequestsStillGetsEverythingAcrossBothWays() {
    laptop.countHours("salcha", 0, 900);
    office.countHours("salcha", 800, 1700);
    int tries = 0;
    do {
      AtomicInteger left = new AtomicInteger(6);
      try {
        laptop.sync(request -> loseReplyIf(left.decrementAndGet() == 0, link.exchange(request)));
      } catch (SyncFailure cut) {
        assertThat(laptop.lacking()).isPositive();
      }
    } while (laptop.lacking() > 0 && ++tries < 30);

    assertThat(tries).isBetween(1, 29);
    assertThat(office.ids()).hasSize(1801).isEqualTo(laptop.ids());
  }

  @Test
  void aPeriodWithThousandsOfRecordsIsNarrowedRatherThanListed() {
    List<Revision> many =
        IntStream.range(0, 3000)
            .mapToObj(i -> new Address("salcha", "otolith", "fish-" + i))
            .map(at -> new Revision(at, "2024", List.of(), "{}", Node.AB, Instant.EPOCH, "x"))
            .toList();
    laptop.store.database().write(sql -> many.stream().map(new Revisions(sql)::add).toList());
    laptop.sync(link);
    office.plant("otolith", "one more", "2024", "{}");

    Outcome outcome = laptop.sync(link);

    assertThat(outcome.received()).isEqualTo(1);
    assertThat(outcome.bytes()).isLessThan(4000);
  }

  @Test
  void aSiteAddedOnBothSidesIsAConflictOnlyIfItsValuesDiffer() {
    office.addSite("salcha", "Salcha").addSite("chena", "Chena River");
    laptop.addSite("chena", "Chena").sync(office.linkFor("chena", "salcha"));

    assertThat(laptop.store.conflicts("salcha")).isEmpty();
    assertThat(laptop.store.conflicts("chena")).hasSize(1);
    assertThat(office.heads()).isEqualTo(laptop.heads());
  }

  @Test
  void aTokenNeitherReadsNorWritesOtherSites() {
    office.addSite("anvik", "Anvik").countHours("anvik", 0, 5);
    laptop.addSite("chena", "Chena").sync(office.linkFor("chena", "salcha"));
    laptop.countHours("chena", 0, 5).countHours("salcha", 0, 5);

    Outcome outcome = laptop.sync(link);

    assertThat(outcome.problems()).anyMatch(problem -> problem.contains("nothing of chena"));
    assertThat(office.store.all(Count.KIND, "chena")).isEmpty();
    assertThat(office.store.all(Count.KIND, "salcha")).hasSize(5);
    assertThat(laptop.bundles().sites()).containsExactly("chena", "salcha");
    assertThat(laptop.lacking()).isEqualTo(5);

    Branch anvik = Branch.root("anvik");
    Request probe = new Request(List.of(), List.of(new Probe(anvik, Digest.EMPTY)), List.of(), 99);
    assertThat(Reply.unpack(link.exchange(probe.pack())).comparisons())
        .containsExactly(Comparison.FORBIDDEN);
    Request fetch = new Request(List.of(), List.of(), List.of(Span.whole(anvik)), 99);
    assertThatThrownBy(() -> link.exchange(fetch.pack())).hasMessageContaining("not for the site");
  }

  @Test
  void aRevisionOfAnUnknownKindIsKeptAndPassedOn() {
    laptop.plant("drone-survey", "flight/é", "2024-07-01", "{\"b\": 1.50, \"a\": [null]}");
    laptop.sync(link);
    try (Node other = new Node(folder, "other")) {
      other.sync(link);
      assertThat(other.ids()).hasSize(2).isEqualTo(laptop.ids());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count | 2024-07-01/03 | 2024-07-01 | {"date":"2024-07-01","hour":3}                                  | cannot be read
          count | 2024-07-01/04 | 2024-07-01 | {"date":"2024-07-01","hour":3,"section":"","clarity":1,"fish":{}}   | another record
          count | 2024-07-01/03 | 2024-07-02 | {"date":"2024-07-01","hour":3,"section":"","clarity":1,"fish":{}}   | another record
          count | 2024-07-01/03 | 2024-07-01 | {"date":"2024-07-01","hour":3,"section":"","clarity":1.5,"fish":{}} | wrong type
          later | key           | 2024-02-31 | {}                                                              | damaged
          later | key           | 2024       | [1]                                                             | not a JSON object
          later | key           | 2024       | {"a":"\\u0000"}                                                 | not text
          later | key           | 2024       | {"a":1e999999}                                                  | out of range
          later | key           | 2024       | {"a":1,"a":2}                                                   | not plain JSON
          """)
  void aRevisionThatWouldBreakTheOfficeIsReportedAndHoldsUpNoOther(
      String kind, String key, String period, String body, String reason) {
    laptop.countHours("salcha", 0, 3).plant(kind, key, period, body);

    Outcome outcome = laptop.sync(link);

    assertThat(outcome.problems()).singleElement().asString().contains("1 change", reason);
    assertThat(office.ids()).hasSize(4);
    assertThat(office.store.all(Count.KIND, "salcha")).hasSize(3);
    assertThat(laptop.lacking()).isEqualTo(1);
  }

  @Test
  void aLaptopIsGuardedFromTheOfficeInTheSameWay() {
    office.countHours("salcha", 0, 3).plant("count", "2024-07-01/03", "2024-07-01", "{}");

    assertThat(laptop.sync(link).problems()).singleElement().asString().contains("This computer");
    assertThat(laptop.store.all(Count.KIND, "salcha")).hasSize(3);
    assertThat(laptop.lacking()).isZero();
  }

  @Test
  void damageOnOneDiskDoesNotSpread() {
    laptop.countHours("salcha", 0, 3);
    laptop.store.database().write(sql -> sql.update("DROP TRIGGER revision_is_never_changed"));
    String rot = "UPDATE revision SET body = replace(body, '\"up\":2', '\"up\":7')";
    laptop.store.database().write(sql -> sql.update(rot));

    assertThat(laptop.sync(link).problems()).singleElement().asString().contains("damaged");
    assertThat(office.store.all(Count.KIND, "salcha")).hasSize(2);
  }

  @Test
  void aRevisionPastTheLimitIsReportedAndOneJustUnderItCrosses() {
    laptop.plant("later", "fits", "", "{\"a\":\"" + "x".repeat(SyncLimits.BODY - 8) + "\"}");
    laptop.plant("later", "huge", "", "{\"a\":\"" + "x".repeat(SyncLimits.MESSAGE) + "\"}");

    assertThat(laptop.sync(link).problems()).singleElement().asString().contains("huge", "2 MB");
    assertThat(office.ids()).hasSize(2);
  }

  @Test
  void aCountSavedDuringTheLastRequestIsNotCalledConfirmed() {
    laptop.sync(link);
    laptop.sync(
        request -> {
          laptop.countHours("salcha", 0, 1);
          return link.exchange(request);
        });

    assertThat(laptop.lacking()).isEqualTo(1);
  }

  @Test
  void aMessageThatIsCutOrAlteredAnywhereIsRefusedOrReadsTheSame() {
    laptop.countHours("salcha", 0, 3).sync(link);
    Request request =
        new Request(List.of(), List.of(), List.of(Span.whole(Branch.root("salcha"))), 9999);
    byte[] message = link.exchange(request.pack());
    Reply whole = Reply.unpack(message);

    for (int at = 0; at < message.length; at++) {
      byte[] cut = Arrays.copyOf(message, at);
      assertThatThrownBy(() -> Reply.unpack(cut)).isInstanceOf(Refused.class);
      byte[] altered = message.clone();
      altered[at] ^= 4;
      try {
        assertThat(Reply.unpack(altered)).isEqualTo(whole);
      } catch (Refused refused) {
        assertThat(refused).hasMessageContaining("sync message");
      }
    }
  }

  private static byte[] loseReplyIf(boolean lost, byte[] reply) {
    if (lost) {
      throw new SyncFailure(SyncFailure.Cause.LINK, "The link broke.");
    }
    return reply;
  }
}
