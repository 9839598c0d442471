package org.towerlog.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpLinkTest {
  private HttpServer server;

  @AfterEach
  void stop() {
    if (server != null) {
      server.stop(0);
    }
  }

  private Transport linkTo(HttpHandler handler) throws IOException {
    return linkTo(Duration.ofSeconds(30), handler);
  }

  private Transport linkTo(Duration timeout, HttpHandler handler) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", handler);
    server.start();
    String url = "http://127.0.0.1:" + server.getAddress().getPort();
    return new HttpLink(new OfficeAddress(url, "token", false, null), timeout);
  }

  @Test
  void aReplyThatStallsHalfWayTimesOut() throws IOException {
    Transport link =
        linkTo(
            Duration.ofSeconds(1),
            exchange -> {
              exchange.sendResponseHeaders(200, 5000);
              exchange.getResponseBody().write(new byte[1000]);
              exchange.getResponseBody().flush();
            });

    assertThatThrownBy(() -> link.exchange(new byte[1])).hasMessageContaining("in time");
  }

  @Test
  void aReplyPastTheLimitIsCutOff() throws IOException {
    Transport link =
        linkTo(
            exchange -> {
              exchange.sendResponseHeaders(200, 0);
              exchange.getResponseBody().write(new byte[SyncLimits.MESSAGE + 1]);
              exchange.close();
            });

    assertThatThrownBy(() -> link.exchange(new byte[1])).hasMessageContaining("limit of 4 MB");
  }

  @Test
  void aRequestThatBreaksAfterTheOfficeHasAnsweredIsTriedOnceMore() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    Transport link =
        linkTo(
            exchange -> {
              if (Set.of(1, 3).contains(requests.incrementAndGet())) {
                exchange.sendResponseHeaders(200, -1);
              }
              exchange.close();
            });

    link.exchange(new byte[1]);
    link.exchange(new byte[1]);

    assertThatThrownBy(() -> link.exchange(new byte[1])).hasMessageContaining("cut off");
    assertThat(requests).hasValue(5);
  }

  @Test
  void aRedirectIsNotFollowed() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    Transport link =
        linkTo(
            exchange -> {
              requests.incrementAndGet();
              exchange.getResponseHeaders().add("Location", "/elsewhere");
              exchange.sendResponseHeaders(307, -1);
            });

    assertThatThrownBy(() -> link.exchange(new byte[1])).hasMessageContaining("/elsewhere");
    assertThat(requests).hasValue(1);
  }

  @Test
  void aSignInPageInPlaceOfTheOfficeIsAFailure(@TempDir Path folder) throws IOException {
    Transport link =
        linkTo(
            exchange -> {
              exchange.sendResponseHeaders(200, 0);
              exchange
                  .getResponseBody()
                  .write("<h1>Welcome aboard".getBytes(StandardCharsets.UTF_8));
              exchange.close();
            });

    try (Node laptop = new Node(folder, "laptop").addSite("salcha", "Salcha")) {
      assertThatThrownBy(() -> laptop.sync(link)).hasMessageContaining("sign-in page");
      assertThat(laptop.lacking()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://office.invalid",
        "http://127.0.0.1.invalid",
        "HTTP://localhost.invalid:80"
      })
  void anAddressThatWouldExposeTheTokenIsRefusedUnlessTheUserInsists(String url) {
    assertThatThrownBy(() -> new OfficeAddress(url, "token", false, null))
        .hasMessageContaining("--allow-http");
    assertThat(new OfficeAddress(url, "token", true, null)).hasToString(url);
  }
}
