package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towerlog.app.features.sync.Fieldwork.chinookUp;
import static org.towerlog.app.features.sync.Fieldwork.column;
import static org.towerlog.app.features.sync.Fieldwork.correct;
import static org.towerlog.app.features.sync.Fieldwork.countHours;
import static org.towerlog.app.features.sync.Fieldwork.daily;
import static org.towerlog.app.features.sync.Fieldwork.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.app.Program;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.SisterDays;
import org.towerlog.store.tower.Count;
import org.towerlog.sync.HttpLink;
import org.towerlog.sync.Sync;
import org.towerlog.sync.SyncLimits;
import org.towerlog.testing.ForgedBundle;

/** What can befall a sync. After each, nothing is lost and nothing doubled, on either database. */
abstract class Misfortunes extends CampAndOffice {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  @Test
  void countsOfAClockAYearAheadAreMovedBackAtTheOfficeAndTheMoveIsUndoneAtCamp() {
    countHours(laptop.workspace(), 0, 24);
    sync(laptop, office.url());
    String before = Fieldwork.daily(laptop);

    office.commands.ok("move counts --site salcha --from 2024-06-25 --to 2024-06-25 --by-years -1");
    laptop.ok("sync");
    assertThat(laptop.json("site list").get(0).get("years").toString()).isEqualTo("[2023]");
    laptop.ok("undo --last --site salcha");
    laptop.ok("sync");
    assertAllHold(24, laptop);
    assertThat(Fieldwork.daily(office.commands)).isEqualTo(before);

    office.commands.ok("undo --last --site salcha");
    assertThat(office.commands.json("changes --site salcha").findValuesAsText("records"))
        .containsExactly("48", "48", "48");
  }

  @Test
  void theReplyIsLostAfterTheOfficeCommits() throws IOException {
    BadLink link = keep(new BadLink(office.url()));
    sync(laptop, link.url());
    countHours(laptop.workspace(), 0, 24);

    link.loseReplies();
    assertThat(laptop.refused("sync")).contains("cut off");
    assertThat(office.workspace().store().all(Count.KIND, "salcha")).hasSize(24);
    assertThat(status(laptop).problem()).isNotNull();
    assertThat(status(laptop).lacking()).isEqualTo(24);

    link.mend();
    assertThat(laptop.ok("sync").out()).contains("Sent 0 changes", "lacks nothing");
    assertAllHold(24, laptop);
  }

  @Test
  void theLinkIsCutAtManyPointsOfATransfer() throws IOException {
    countHours(laptop.workspace(), 0, 360);
    countHours(office.workspace(), 360, 720);
    BadLink link = keep(new BadLink(office.url()));

    int cuts = 0;
    for (int bytes = 0; ; bytes += 97 + bytes / 6) {
      link.breakAfter(bytes, () -> {});
      if (laptop.run("sync --office", link.url(), "--token", token).status() == 0) {
        break;
      }
      assertThat(status(laptop).problem()).isNotNull();
      assertThat(++cuts).isLessThan(60);
    }

    assertThat(cuts).isGreaterThan(15);
    assertAllHold(720, laptop);
  }

  @Test
  void theLaptopIsKilledMidSyncAndThenTheOfficeIs() throws Exception {
    countHours(laptop.workspace(), 0, 1000);
    try (Program server =
        new Program(office.commands.folder.path(), "office", "serve", "--port", "0")) {
      BadLink link = keep(new BadLink(server.web().base()));
      CompletableFuture<Program> syncing = new CompletableFuture<>();
      link.breakAfter(8000, () -> syncing.join().close());
      syncing.complete(
          new Program(laptop.folder.path(), "sync", "--office", link.url(), "--token", token));
      assertThat(syncing.join().process.waitFor()).isEqualTo(Program.KILLED);
      assertThat(status(laptop).problem()).contains("interrupted");
      int afterFirstKill = records(office.workspace()).size();
      assertThat(afterFirstKill).isBetween(1, 999);

      link.breakAfter(14_000, server::close);
      laptop.refused("sync");
      assertThat(records(office.workspace()).size()).isBetween(afterFirstKill + 1, 999);
    }

    sync(laptop, office.url());
    assertAllHold(1000, laptop);
  }

  @Test
  void oneBatchArrivesTwiceAtOnceAtTwoServers() throws IOException {
    countHours(laptop.workspace(), 0, 500);
    TestOffice second = keep(new TestOffice(sharing(office, folder.resolve("second"))));
    List<String> servers = List.of(office.url(), second.url());

    Sync.run(
        SyncFeature.intake(laptop.workspace()),
        request -> {
          List<CompletableFuture<HttpResponse<byte[]>>> replies =
              servers.stream().map(url -> post(url, request)).toList();
          assertThat(replies).allMatch(reply -> reply.join().statusCode() == 200);
          return replies.get(1).join().body();
        },
        laptop.clock);

    assertAllHold(500, laptop);
  }

  @Test
  void theOfficeIsRestoredFromAnOldBackup() throws Exception {
    countHours(laptop.workspace(), 0, 48);
    sync(laptop, office.url());
    office.close();
    Path backup = backUp(office, folder.resolve("backup"));
    countHours(laptop.workspace(), 48, 96);
    correct(office.workspace(), "Office", 5, 77);
    sync(laptop, office.url());

    office = keep(new TestOffice(backup));
    assertThat(sync(laptop, office.url())).contains("Sent 49 changes");

    assertAllHold(96, laptop);
    assertThat(chinookUp(office.workspace(), 5)).isEqualTo(77);
  }

  @Test
  void theLaptopIsRestoredFromAnOldBackupAndLaterLostAltogether() throws IOException {
    countHours(laptop.workspace(), 0, 48);
    sync(laptop, office.url());
    Camp restored = copyOfLaptop();
    countHours(laptop.workspace(), 48, 96);
    laptop.ok("sync");

    countHours(restored.workspace(), 96, 120);
    assertThat(restored.ok("sync").out()).contains("Sent 24 changes and received 48");
    Camp bought = keep(new Camp(folder.resolve("new")));
    sync(bought, office.url());

    assertAllHold(120, restored, bought);
  }

  @Test
  void aDataFolderIsCopiedAndBothCopiesGoOnCounting() throws IOException {
    countHours(laptop.workspace(), 0, 24);
    sync(laptop, office.url());
    Camp copy = copyOfLaptop();
    countHours(laptop.workspace(), 24, 50);
    countHours(copy.workspace(), 48, 72);

    Stream.of(laptop, copy, laptop).forEach(camp -> camp.ok("sync"));

    assertAllHold(72, laptop, copy);
    assertThat(copy.workspace().store().conflicts("salcha")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {-365, 365})
  void aClockIsAYearWrong(int days) {
    countHours(office.workspace(), 0, 24);
    sync(laptop, office.url());
    laptop.clock.set(Instant.now().plus(Duration.ofDays(days)));
    correct(laptop.workspace(), "Lead", 3, 50);
    correct(laptop.workspace(), "Lead", 4, 60);
    assertThat(laptop.ok("sync").err()).contains("clock is 36");

    correct(office.workspace(), "Office", 4, 61);
    laptop.ok("sync");

    assertAllHold(24, laptop);
    assertThat(List.of(chinookUp(office.workspace(), 3), chinookUp(laptop.workspace(), 4)))
        .containsExactly(50, 61);
  }

  @Test
  void theTwoSidesAreInDifferentTimeZones() throws IOException {
    TimeZone usual = TimeZone.getDefault();
    TimeZone atTheOffice = TimeZone.getTimeZone("Pacific/Pago_Pago");
    TimeZone.setDefault(atTheOffice);
    try (Program server =
        new Program(office.commands.folder.path(), "office", "serve", "--port", "0")) {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      countHours(laptop.workspace(), 0, 48);
      String inCamp = daily(laptop);
      sync(laptop, server.web().base());
      TimeZone.setDefault(atTheOffice);

      assertThat(daily(office.commands)).isEqualTo(inCamp);
      assertThat(
              column(
                  office.workspace(),
                  "SELECT min(date) || '/' || min(hour) || ' ' || max(date) || '/' || max(hour) FROM counts"))
          .containsExactly("2024-06-25/0 2024-06-26/23");
      assertAllHold(48, laptop);
    } finally {
      TimeZone.setDefault(usual);
    }
  }

  @Test
  void bothEditOneCount() {
    countHours(laptop.workspace(), 0, 24);
    sync(laptop, office.url());
    correct(laptop.workspace(), "Lead", 9, 30);
    correct(office.workspace(), "Office", 9, 40);

    assertThat(laptop.ok("sync").err()).contains("1 conflict");
    assertAllHold(24, laptop);
    JsonNode claims = office.commands.json("sync conflicts");
    assertThat(claims.findValuesAsText("author")).containsExactlyInAnyOrder("Lead", "Office");
    int passedOver = 70 - chinookUp(laptop.workspace(), 9);

    office.commands.ok("sync resolve", claims.get(1).get("revision").asText());
    assertThat(laptop.ok("sync").err()).doesNotContain("conflict");
    assertThat(chinookUp(laptop.workspace(), 9)).isEqualTo(passedOver);
    assertAllHold(24, laptop);
  }

  @Test
  void bundlesAreCutShortOrAlteredOrImportedOutOfOrderOrTwice() throws IOException {
    Path first = folder.resolve("first.towerlog");
    Path second = folder.resolve("second.towerlog");
    countHours(laptop.workspace(), 0, 24);
    laptop.ok("sync export", first);
    countHours(laptop.workspace(), 24, 48);
    correct(laptop.workspace(), "Lead", 3, 50);
    laptop.ok("sync export", second);

    byte[] altered = Files.readAllBytes(second);
    byte[] cut = Arrays.copyOf(altered, altered.length - 1);
    altered[altered.length / 2] ^= 1;
    for (byte[] bad : List.of(cut, altered)) {
      assertThat(office.commands.refused("sync import", Files.write(folder.resolve("bad"), bad)))
          .contains("cut short or altered");
    }
    assertThat(records(office.workspace())).isEmpty();

    assertThat(office.commands.ok("sync import", second).out()).contains("50 new changes");
    assertThat(office.commands.ok("sync import", first).out()).contains(" 0 new changes");
    assertThat(office.commands.ok("sync import", second).out()).contains(" 0 new changes");
    assertThat(status(laptop).lacking()).isEqualTo(50);
    correct(office.workspace(), "Office", 4, 60);
    office.commands.ok("sync export", folder.resolve("receipt"));
    laptop.ok("sync import", folder.resolve("receipt"));

    assertAllHold(48, laptop);
    assertThat(chinookUp(office.workspace(), 3)).isEqualTo(50);
  }

  @Test
  void aTokenIsWrongOrForAnotherSiteOrRevoked() {
    office.commands.ok("site add chena --name Chena --species chinook");
    String chena = office.token("Chena laptop", "chena");
    countHours(laptop.workspace(), 0, 24);

    assertThat(laptop.refused("sync --token wrong --office", office.url()))
        .contains("does not know");
    assertThat(laptop.refused("sync --token", chena)).contains("is for chena");
    assertThat(laptop.workspace().sites()).extracting(Site::id).containsExactly("salcha");
    assertThat(records(office.workspace())).isEmpty();

    laptop.ok("sync --token", token);
    laptop.refused("sync --token mistyped");
    laptop.ok("sync");
    assertAllHold(24, laptop);

    office.commands.ok("office revoke-device", "Salcha laptop");
    countHours(laptop.workspace(), 24, 48);
    assertThat(laptop.refused("sync")).contains("revoked");
    assertThat(office.workspace().store().all(Count.KIND, "salcha")).hasSize(24);
    laptop.ok("sync --token", office.token("Salcha laptop", "salcha"));
    assertAllHold(48, laptop);
  }

  @Test
  void aBodyOrBundleIsPastTheStatedSizeAlsoOnceDecompressed() throws Exception {
    ByteArrayOutputStream swelling = new ByteArrayOutputStream();
    swelling.writeBytes("TLSYNC\1".getBytes(StandardCharsets.US_ASCII));
    try (OutputStream gzip = new GZIPOutputStream(swelling)) {
      gzip.write(new byte[SyncLimits.MESSAGE + 1]);
    }
    for (byte[] body : List.of(swelling.toByteArray(), new byte[SyncLimits.MESSAGE + 1])) {
      HttpResponse<byte[]> reply = post(office.url(), body).join();
      assertThat(reply.statusCode()).isEqualTo(413);
      assertThat(reply.body()).asString().contains("limit of 4 MB");
    }
    Path huge = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(SyncLimits.BUNDLE + 1);
    }
    assertThat(office.commands.refused("sync import", huge)).contains("limit of 200 MB");
    countHours(laptop.workspace(), 0, 24);
    Path good = folder.resolve("good.towerlog");
    laptop.ok("sync export", good);
    Path swollen = ForgedBundle.withFrames(good, swelling.toByteArray(), 1);
    assertThat(office.commands.refused("sync import", swollen))
        .contains("decompressed", "limit of 4 MB");
    assertThat(records(office.workspace())).isEmpty();

    sync(laptop, office.url());
    assertAllHold(24, laptop);
  }

  @Test
  void aLaptopGetsItsSisterRiversDaysButNoneOfItsRecords() {
    sync(laptop, office.url());
    office.commands.ok("site add chena --name Chena --species chinook --sister salcha");
    Fieldwork.countHours(office.workspace(), "chena", 0, 48);

    laptop.ok("sync");

    assertThat(laptop.workspace().store().all(SisterDays.KIND, "salcha")).hasSize(1);
    assertThat(column(laptop.workspace(), "SELECT DISTINCT site FROM revision"))
        .containsExactly("salcha");
  }

  @Test
  void theAnalystsViewsAreCurrentWhenASyncEnds() {
    countHours(laptop.workspace(), 0, 48);
    sync(laptop, office.url());
    for (int hour = 24; hour < 48; hour++) {
      correct(laptop.workspace(), "Lead", hour, 5);
    }
    laptop.ok("sync");

    // 24 hours of 5 up, two of them with one down, and 20 minutes stand for the hour.
    assertThat(sum("SELECT sum(net) FROM counts WHERE species = 'chinook' AND date = '2024-06-26'"))
        .isEqualTo(118);
    assertThat(
            sum(
                "SELECT estimate FROM daily_estimates WHERE species = 'chinook' AND date = '2024-06-26'"))
        .isEqualTo(354);
    assertThat(sum("SELECT estimate FROM season_totals WHERE species = 'chinook'"))
        .isEqualTo(3 * sum("SELECT sum(net) FROM counts WHERE species = 'chinook'"));
  }

  private double sum(String query) {
    return Double.parseDouble(column(office.workspace(), query).get(0));
  }

  /** In chunks, so that the office cannot go by a stated length. */
  private CompletableFuture<HttpResponse<byte[]>> post(String url, byte[] body) {
    return CLIENT.sendAsync(
        HttpRequest.newBuilder(URI.create(url + HttpLink.PATH))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Authorization", "Bearer " + token)
            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
            .build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }
}
