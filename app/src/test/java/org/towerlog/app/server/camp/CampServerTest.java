package org.towerlog.app.server.camp;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.web.Server;
import org.towerlog.testing.Needs;

/** Who is let in. A second loopback address, 127.0.0.2, stands for the camp's network. */
class CampServerTest {
  private static final String LAN = "127.0.0.2";

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void start() {
    camp = new Camp(folder.resolve("camp")).withSalcha();
  }

  @AfterEach
  void stop() {
    camp.close();
  }

  private static String statusLine(Socket socket, String host) throws IOException {
    try (socket) {
      String request = "GET /api/v1/sites/salcha/daily HTTP/1.1\r\nHost: " + host + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
      return new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
          .readLine();
    }
  }

  private static void needSecondAddress() {
    Needs.skipUnless(!System.getProperty("os.name").startsWith("Mac"), "the address " + LAN);
  }

  private Server lanServer() {
    needSecondAddress();
    return CampServer.start(camp.workspace(), 0, true, LAN, new Addresses(() -> List.of(LAN)));
  }

  @Test
  void aPageOfNoSiteKeepsTheMenuOfTheSiteLastOpened() {
    camp.ok("site add alder --name Alder --species chinook");
    for (String site : List.of("alder", "salcha")) {
      String cookie = camp.web().get("/sites/" + site + "/import").header("Set-Cookie");
      assertThat(camp.web().get("/backups", "Cookie", cookie.split(";")[0]).body())
          .contains("href=\"/sites/" + site + "/count\"");
    }
  }

  @Test
  void anUnknownAddressIsExplainedInPlainWords() {
    Web.Reply reply = camp.web().get("/today", "Accept", "text/html");
    assertThat(reply.status()).isEqualTo(404);
    assertThat(reply.body()).contains("There is no page at this address.");
  }

  @Test
  void withoutLanTheServerListensOnLoopbackAlone() {
    needSecondAddress();
    try (Server server = CampServer.start(camp.workspace(), 0, false, Terminal.system())) {
      assertThat(new Web("http://127.0.0.1:" + server.port()).get("/api/v1/health").status())
          .isEqualTo(200);
      assertThatThrownBy(() -> new Socket(LAN, server.port()).close())
          .isInstanceOf(ConnectException.class);
    }
  }

  @Test
  void tabletsAreTurnedOnInSettingsAndStayOnUntilTheyAreTurnedOff() {
    needSecondAddress();
    Supplier<Server> start =
        () -> CampServer.start(camp.workspace(), 0, false, LAN, new Addresses(() -> List.of(LAN)));
    try (Server server = start.get()) {
      Web laptop = new Web("http://127.0.0.1:" + server.port());
      assertThat(laptop.get("/sites/salcha/settings").body()).contains("Turn tablets on", "Allow");
      assertThat(laptop.post("/pair/turn", "tablets=on").status()).isEqualTo(204);
      Web tablet = new Web("http://" + LAN + ":" + server.port());
      assertThat(tablet.get("/pair").status()).isEqualTo(200);
      assertThat(tablet.post("/pair/turn", "tablets=off").status()).isEqualTo(401);
    }
    camp.close();
    try (Server server = start.get()) {
      assertThat(new Web("http://" + LAN + ":" + server.port()).get("/pair").status())
          .isEqualTo(200);
      Web laptop = new Web("http://127.0.0.1:" + server.port());
      assertThat(laptop.get("/sites/salcha/settings").body()).contains("Windows Firewall");
      assertThat(laptop.post("/pair/turn", "tablets=off").status()).isEqualTo(204);
      assertThatThrownBy(() -> new Socket(LAN, server.port()).close())
          .isInstanceOf(ConnectException.class);
      assertThat(Tablets.of(camp.workspace()).wereLeftOn()).isFalse();
    }
  }

  @Test
  void aPortThatIsTakenOnTheNetworkLeavesTabletsOffAndTheLaptopServed() throws IOException {
    needSecondAddress();
    try (Server server =
            CampServer.start(camp.workspace(), 0, false, LAN, new Addresses(List::of));
        ServerSocket taken = new ServerSocket(server.port(), 1, InetAddress.getByName(LAN))) {
      Web laptop = new Web("http://127.0.0.1:" + taken.getLocalPort());
      assertThat(laptop.post("/pair/turn", "tablets=on").body()).contains("in use");
      assertThat(laptop.get("/sites/salcha/settings").body()).contains("Turn tablets on");
    }
  }

  @Test
  void aRequestToAKnownAddressDoesNotListTheInterfaces() {
    AtomicInteger listed = new AtomicInteger();
    Addresses addresses = new Addresses(() -> List.of("address " + listed.incrementAndGet()));
    assertThat(IntStream.range(0, 100)).allMatch(request -> addresses.contains("address 1"));
    assertThat(listed).hasValue(1);
  }

  @Test
  void aForeignHostOrOriginIsRefused() throws IOException {
    int port = camp.server().port();
    assertThat(statusLine(new Socket("127.0.0.1", port), "localhost:" + port)).contains("200");
    assertThat(statusLine(new Socket("127.0.0.1", port), "elsewhere.example:" + port))
        .contains("403");
    for (String origin : List.of("http://elsewhere.example", "null", "http://127.0.0.1:1")) {
      assertThat(
              camp.web()
                  .post("/sites/salcha/settings/crew", "by=X&crew=X", "Origin", origin)
                  .status())
          .isEqualTo(403);
    }
    assertThat(
            camp.web()
                .post("/sites/salcha/settings/crew", "by=X&crew=X", "Origin", camp.web().base())
                .status())
        .isEqualTo(204);
  }

  @Test
  void aBusyPortAndADamagedDatabaseAreEachExplainedInASentence() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThat(camp.refused("serve --port " + taken.getLocalPort()))
          .contains("in use")
          .hasLineCount(1);
    }
    Files.writeString(camp.folder.database().path(), "not a database ".repeat(500));
    assertThat(camp.refused("serve --port 0")).contains("is damaged").hasLineCount(1);
  }

  @Test
  void anotherDeviceCannotPassForTheLaptopByItsHostHeader() throws IOException {
    try (Server server = lanServer()) {
      InetAddress lan = InetAddress.getByName(LAN);
      assertThat(statusLine(new Socket(lan, server.port(), lan, 0), "localhost")).contains("401");
    }
  }

  @Test
  void wrongCodesAreRateLimited() {
    try (Server server = lanServer()) {
      Web tablet = new Web("http://" + LAN + ":" + server.port());
      assertThat(
              IntStream.range(0, 6)
                  .mapToObj(code -> tablet.post("/pair", "name=T&code=" + code).status()))
          .containsExactly(422, 422, 422, 422, 422, 429);
      assertThat(
              tablet
                  .post("/pair", "name=T&code=" + Tablets.of(camp.workspace()).pairing().code())
                  .status())
          .isEqualTo(429);
    }
  }

  @Test
  void aTabletIsLetInOncePairedAndUntilItIsRemoved() {
    try (Chromium browser = new Chromium();
        Server server = lanServer()) {
      Page tablet = browser.open("http://" + LAN + ":" + server.port() + "/sites/salcha/review");
      assertThat(tablet.locator("h1")).hasText("Pair this device");
      Chromium.inspect(tablet, "pair");

      Page laptop = browser.open(camp.web().base() + "/sites/salcha/settings");
      tablet
          .getByLabel("Pairing code")
          .fill(laptop.locator("#tablets .figure strong").textContent());
      tablet.keyboard().press("Enter");
      assertThat(tablet.getByText("Who is counting this shift?")).isVisible();

      laptop.reload();
      Chromium.inspect(laptop, "settings-tablets");
      laptop.locator("#tablets").getByText("Remove").click();
      assertThat(laptop.locator("main")).containsText("The device is removed");
      tablet.reload();
      assertThat(tablet.locator("h1")).hasText("Pair this device");
    }
  }
}
