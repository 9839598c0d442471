package org.towerlog.app.server.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.SelfSigned;
import org.towerlog.app.Web;
import org.towerlog.sync.office.Role;
import picocli.CommandLine;

class AccessTest {
  private static final String DAILY = "/api/v1/sites/salcha/daily?year=2024";

  @TempDir Path folder;
  private TestOffice office;

  @BeforeEach
  void start() {
    office = new TestOffice(folder.resolve("office"));
    office.commands.withSalcha();
  }

  @AfterEach
  void stop() {
    office.close();
  }

  @Test
  void aStrangerGetsNothingFromAnyRouteButTheFewThatArePublic() {
    Web web = office.web();
    List<String> open =
        office.routes().stream()
            .filter(
                route -> {
                  String[] parts =
                      route.replace("{site}", "salcha").replaceAll("[{<]\\w+[}>]", "1").split(" ");
                  return web.send(parts[0], parts[1], "", "Accept", "application/json").status()
                      != 401;
                })
            .toList();

    assertThat(open)
        .containsExactlyInAnyOrder(
            "GET /assets/<name>",
            "GET /api/v1/health",
            "GET /api/v1/openapi.json",
            "GET /sign-in",
            "POST /sign-in",
            "GET /public/{id}",
            "GET /public/{id}/daily.csv",
            "GET /public/{id}/daily.json");
    assertThat(web.get("/").header("Location")).isEqualTo("/sign-in");
    assertThat(web.get("/sign-in").body()).contains("no default password").doesNotContain("Salcha");
  }

  @Test
  void aTokenReadsOnlyItsOwnSitesOpensNoPageAndIsStoredOnlyAsAHash() throws IOException {
    String own = office.token("Salcha laptop", "salcha");
    String other = office.token("Chena laptop", "chena");
    Web web = office.web();

    assertThat(web.get(DAILY, "Authorization", "Bearer " + own).status()).isEqualTo(200);
    assertThat(web.get(DAILY, "Authorization", "Bearer " + other).status()).isEqualTo(403);
    assertThat(web.get("/sync/bundle", "Authorization", "Bearer " + own).status()).isEqualTo(303);
    office.commands.ok("office set-sites --sites chena,salcha", "Chena laptop");
    assertThat(web.get(DAILY, "Authorization", "Bearer " + other).status()).isEqualTo(200);
    office.commands.ok("office revoke-device", "Salcha laptop");
    assertThat(web.get(DAILY, "Authorization", "Bearer " + own).status()).isEqualTo(401);

    office.addPerson("Ada", Role.ADMIN);
    office.close();
    byte[] database = Files.readAllBytes(office.commands.folder.database().path());
    assertThat(new String(database, StandardCharsets.ISO_8859_1))
        .contains("Chena laptop")
        .doesNotContain(own, other, TestOffice.PASSWORD);
  }

  @Test
  void eachRoleMayDoOnlyItsShare() {
    Web web = office.web();
    Map<Role, List<Integer>> statuses = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      String cookie = office.session(role.label(), role);
      statuses.put(
          role,
          List.of(
              web.get("/", "Cookie", cookie).status(),
              web.get("/sync/bundle", "Cookie", cookie).status(),
              web.post("/office/devices", "name=x&sites=salcha", "Cookie", cookie).status()));
    }

    assertThat(statuses)
        .containsExactly(
            entry(Role.VIEWER, List.of(200, 403, 403)),
            entry(Role.BIOLOGIST, List.of(200, 200, 403)),
            entry(Role.ADMIN, List.of(200, 200, 200)));
    assertThat(office.commands.refused("office remove-person admin")).contains("only admin");
  }

  @Test
  void aSessionEndsWithTimeWithSigningOutAndWithItsPerson() {
    Web web = office.web();
    String stale = office.session("Ada", Role.VIEWER);
    office.commands.clock.set(Instant.now().plus(Duration.ofDays(15)));
    assertThat(web.get("/", "Cookie", stale).status()).isEqualTo(303);

    String set = web.post("/sign-in", "name=ADA&password=correct+horse").header("Set-Cookie");
    assertThat(set).contains("HttpOnly", "SameSite");
    String cookie = set.substring(0, set.indexOf(';'));
    assertThat(web.get("/", "Cookie", cookie).status()).isEqualTo(200);
    web.post("/sign-out", "", "Cookie", cookie);
    assertThat(web.get("/", "Cookie", cookie).status()).isEqualTo(303);

    String removed = office.session("Bo", Role.VIEWER);
    office.commands.ok("office remove-person bo");
    assertThat(web.get("/", "Cookie", removed).status()).isEqualTo(303);
  }

  @Test
  void afterFiveWrongPasswordsEvenTheRightOneMustWait() {
    office.addPerson("Ada", Role.ADMIN);
    for (int i = 0; i < 5; i++) {
      assertThat(office.web().post("/sign-in", "name=Ada&password=").status()).isEqualTo(401);
    }

    assertThat(office.web().post("/sign-in", "name=Ada&password=correct+horse").status())
        .isEqualTo(429);
  }

  @Test
  void behindAProxyOnlyItsOriginMayPost() {
    try (TestOffice proxied =
        new TestOffice(folder.resolve("p"), "--url", "https://office.invalid")) {
      proxied.addPerson("Ada", Role.ADMIN);
      String form = "name=Ada&password=correct+horse";

      assertThat(proxied.web().post("/sign-in", form, "Origin", "https://other.invalid").status())
          .isEqualTo(403);
      assertThat(
              proxied
                  .web()
                  .post("/sign-in", form, "Origin", "https://office.invalid")
                  .header("Set-Cookie"))
          .contains("Secure");
    }
  }

  @Test
  void listeningBeyondThisComputerWithoutEncryptionIsRefusedBeforeAnythingStarts() {
    Listening open = CommandLine.populateCommand(new Listening(), "--listen", "0.0.0.0");

    assertThatThrownBy(open::check).hasMessageContaining("--allow-http");
  }

  @Test
  void aLaptopSyncsOverTlsOnceItTrustsTheOfficesCertificate() throws Exception {
    KeyStore keys = SelfSigned.in(folder);
    Path certificate = pem("CERTIFICATE", keys.getCertificate("office").getEncoded());
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    Path wrongKey = pem("PRIVATE KEY", generator.generateKeyPair().getPrivate().getEncoded());
    assertThatThrownBy(() -> new Tls(certificate, wrongKey)).hasMessageContaining("not that of");
    Path key =
        pem("PRIVATE KEY", keys.getKey("office", SelfSigned.PASSWORD.toCharArray()).getEncoded());

    try (TestOffice secure =
            new TestOffice(folder.resolve("s"), "--certificate", certificate, "--key", key);
        Camp laptop = new Camp(folder.resolve("laptop")).withSalcha()) {
      assertThat(secure.url()).startsWith("https://");
      assertThat(
              laptop.refused("sync --office", secure.url(), "--token", secure.token("a", "salcha")))
          .contains("not trusted");
      laptop.ok("sync --trust", certificate);
      laptop.ok("sync");
      assertThat(secure.workspace().sites()).hasSize(1);
    }
  }

  private Path pem(String label, byte[] der) throws IOException {
    String text =
        "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
            .formatted(label, Base64.getMimeEncoder().encodeToString(der));
    return Files.writeString(Files.createTempFile(folder, "tls", ".pem"), text);
  }
}
