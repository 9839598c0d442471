package org.towerlog.app.features.counts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.app.server.camp.CampGate;

class CountsApiTest {
  private static final String NOON = "/api/v1/sites/salcha/counts/2024-07-20/12";
  private static final String THREE = count(3, "");

  @TempDir Path folder;
  private Camp camp;
  private Web web;

  @BeforeEach
  void start() {
    camp = new Camp(folder).withSalcha();
    camp.clock.set("2024-07-20T14:05");
    web = camp.web();
  }

  @AfterEach
  void stop() {
    camp.close();
  }

  static String count(int up, String more) {
    return "{'observer':'AB','clarity':2,'fish':{'chinook':{'up':"
        + up
        + ",'down':1},'chum':{'up':0,'down':0}}"
        + more
        + "}";
  }

  private int standing() {
    return web.get(NOON).json().at("/fish/chinook/up").asInt();
  }

  @Test
  void aFirstPutNeedsNothingMoreAndRepeatingItIsHarmless() {
    Web.Reply first = web.put(NOON, THREE);
    Web.Reply again = web.put(NOON, THREE);

    assertThat(List.of(first.status(), again.status())).containsExactly(201, 200);
    assertThat(web.get(NOON).header("ETag")).isEqualTo(first.header("ETag"));
    assertThat(web.get(NOON + "/history").json()).hasSize(1);
  }

  @Test
  void aChangeNeedsTheEtagAndAReason() {
    String tag = web.put(NOON, THREE).header("ETag");

    assertThat(web.put(NOON, count(4, ",'reason':'Slip'")).status()).isEqualTo(428);
    assertThat(web.put(NOON, count(4, ",'reason':'Slip'"), "If-Match", "\"old\"").status())
        .isEqualTo(412);
    assertThat(web.put(NOON, count(4, ""), "If-Match", tag).json().get("field").asText())
        .isEqualTo("reason");
    assertThat(standing()).isEqualTo(3);

    assertThat(web.put(NOON, count(4, ",'reason':'Slip'"), "If-Match", tag).status())
        .isEqualTo(200);
    assertThat(web.get(NOON + "/history").json().at("/0/reason").asText()).isEqualTo("Slip");
  }

  @Test
  void ifMatchTakesAStarForAnyCountThatExistsOrAListOfTags() {
    assertThat(web.put(NOON, THREE, "If-Match", "*").status()).isEqualTo(412);
    assertThat(web.put(NOON, THREE, "If-Match", "\"abc\"").body()).contains("no such count");
    web.put(NOON, THREE);
    assertThat(web.put(NOON, count(4, ""), "If-Match", "*").status()).isEqualTo(422);
    String tag = web.put(NOON, count(4, ",'reason':'Slip'"), "If-Match", "*").header("ETag");
    assertThat(standing()).isEqualTo(4);
    web.put(NOON, count(5, ",'reason':'Slip'"), "If-Match", "\"old\", " + tag);
    assertThat(standing()).isEqualTo(5);
  }

  @Test
  void headAnswersAsGetDoesWithoutTheBody() {
    for (String missing : List.of(NOON, "/assets/none.css", "/sites/none/count", "/none")) {
      assertThat(web.send("HEAD", missing, "").status()).as(missing).isEqualTo(404);
    }
    String tag = web.put(NOON, THREE).header("ETag");
    Web.Reply head = web.send("HEAD", NOON, "");
    assertThat(List.of(head.status(), head.header("ETag"), head.body()))
        .containsExactly(200, tag, "");
  }

  @Test
  void aWrongMethodIsToldTheRightOnes() {
    Web.Reply reply = web.send("DELETE", NOON, "");
    assertThat(reply.status()).isEqualTo(405);
    assertThat(reply.header("Allow").split(", ")).containsExactlyInAnyOrder("GET", "HEAD", "PUT");
    assertThat(web.get("/backups/second", "Accept", "text/html").header("Allow")).isEqualTo("POST");
  }

  @Test
  void whatAGetReturnsCanBeChangedAndPutBack() {
    Web.Reply got = web.put(NOON, THREE);
    String changed =
        got.body().replace("\"up\":3", "\"up\":5").replaceFirst("\\{", "{\"reason\":\"Slip\",");
    assertThat(web.put(NOON, changed, "If-Match", got.header("ETag")).status()).isEqualTo(200);
    assertThat(standing()).isEqualTo(5);
  }

  @Test
  void ofManyEditsAtOnceExactlyOneWins() {
    String tag = web.put(NOON, THREE).header("ETag");
    Executor threads = work -> new Thread(work).start();
    List<CompletableFuture<Integer>> edits =
        IntStream.range(10, 18)
            .mapToObj(
                up ->
                    CompletableFuture.supplyAsync(
                        () ->
                            web.put(NOON, count(up, ",'reason':'Slip'"), "If-Match", tag).status(),
                        threads))
            .toList();

    List<Integer> statuses = edits.stream().map(CompletableFuture::join).toList();
    assertThat(statuses).containsOnlyOnce(200).containsOnly(200, 412);
    assertThat(standing()).isEqualTo(10 + statuses.indexOf(200));
  }

  @Test
  void aQueuedCountThatIsSentAgainDoesNotUndoItsCorrection() {
    String tag = web.put(NOON + "?queued=true", THREE).header("ETag");
    web.put(NOON, count(4, ",'reason':'Slip'"), "If-Match", tag);

    assertThat(web.put(NOON + "?queued=true", THREE).status()).isEqualTo(200);
    assertThat(standing()).isEqualTo(4);
  }

  @Test
  void badInputIsRefusedByNameAndStoresNothing() {
    long before = camp.workspace().store().stamp("salcha");
    refused(NOON, THREE.replace("chum", "pike"), "fish.pike");
    refused(NOON, THREE.replace("'clarity':2", "'clarity':6"), "clarity");
    refused(NOON, THREE.replace("'clarity':2", "'clarity':2.5"), "clarity");
    refused(NOON, THREE.replace("clarity", "clarty"), "clarty");
    refused(NOON.replace("/12", "/24"), THREE, "hour");
    refused(NOON.replace("/12", "/15"), THREE, "in the future");
    refused(NOON.replace("07-20", "06-31"), THREE, "date");
    refused(NOON, count(-1, ""), "fish.chinook.up");
    refused(NOON, THREE.replace("'down':1", "'down':-1"), "fish.chinook.down");
    refused(NOON, THREE.replace("'up':3,", ""), "fish.chinook.up");
    refused(NOON, THREE.replace("'up':3", "'up':99999999999"), "fish.chinook.up");
    refused(NOON, THREE.replace("'observer':'AB',", ""), "observer");
    refused(NOON, "{'observer':'AB','clarity':2}", "fish");
    refused(NOON + "?section=left", THREE, "section");
    refused(NOON, count(3, ",'note':'" + "x".repeat(2001) + "'"), "note");
    refused(NOON, THREE.substring(0, 45), "JSON");
    refused(NOON, "", "JSON");
    refused(NOON.replace("salcha", "yukon"), THREE, "yukon");
    assertThat(camp.workspace().store().stamp("salcha")).isEqualTo(before);
  }

  private void refused(String path, String body, String named) {
    Web.Reply reply = web.put(path, body);
    assertThat(reply.status()).as(reply.body()).isIn(400, 404, 422);
    assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
    assertThat(reply.json().get("detail").asText()).contains(named);
  }

  @Test
  void theDayInProgressIsShownSoFarAndStaysOutOfTheTotal() {
    for (int hour = 0; hour < 12; hour++) {
      web.put("/api/v1/sites/salcha/counts/2024-07-20/" + hour, THREE);
    }
    JsonNode today = web.get("/api/v1/sites/salcha/daily?year=2024&species=chinook").json().get(0);
    assertThat(today.get("in_progress").asBoolean()).isTrue();
    assertThat(today.get("estimate").asDouble()).isEqualTo(12 * 2 * 3);
    assertThat(web.get("/api/v1/sites/salcha/total").json().get("estimate").isNull()).isTrue();

    camp.clock.set("2024-07-21T00:00");
    assertThat(
            camp.json("total --site salcha --year 2024 --species chinook")
                .get("estimate")
                .asDouble())
        .isEqualTo(2 * 72);
  }

  @Test
  void anHourOfASectionedRiverIsUsedOnlyWhenEverySectionIs() {
    camp.ok("site add wood --name Wood --species chinook,chum --period 10 --sections left,right");
    String hour = "/api/v1/sites/wood/counts/2024-07-20/3?section=";
    web.put(hour + "left", THREE);
    assertThat(web.get("/api/v1/sites/wood/daily").json()).isEmpty();

    web.put(hour + "right", count(4, ",'minutes':5"));
    assertThat(web.get("/api/v1/sites/wood/daily").json().at("/0/estimate").asDouble())
        .isEqualTo((2 + 3 * 2) * 6);
  }

  @Test
  void theOpenApiFileHoldsExactlyTheRoutes() {
    List<String> described = new ArrayList<>();
    web.get("/api/v1/openapi.json")
        .json()
        .get("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(
                        method ->
                            described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));
    described.removeIf(route -> route.startsWith("PARAMETERS"));

    Set<String> served = new TreeSet<>(camp.server().routes());
    try (Workspace office =
            new Workspace(
                new DataFolder(folder.resolve("office")),
                camp.clock,
                Workspace.Role.OFFICE,
                Features.ALL);
        Server server = new Server(office, new CampGate(), "127.0.0.1", 0, config -> {})) {
      served.addAll(server.routes());
    }
    assertThat(served.stream().filter(route -> route.contains(" /api/")))
        .containsExactlyInAnyOrderElementsOf(described);
  }
}
