package org.towerlog.sync;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.towerlog.sync.SyncFailure.Cause;

/** The office over HTTP. Redirects are not followed, so the token goes only where it was sent. */
public final class HttpLink implements Transport {
  public static final String PATH = "/api/v1/sync";
  public static final String MEDIA_TYPE = "application/vnd.towerlog.sync";

  /** How long the office may be silent before the link counts as dead. */
  public static final Duration PATIENCE = Duration.ofSeconds(30);

  /** A satellite phone's 2,400 bit/s, less its overhead. A slower link counts as dead. */
  private static final int SLOWEST_BYTES_PER_SECOND = 200;

  /** Batches grow only on a quick link, so a large one need not be waited for at that pace. */
  private static final int MOST_BYTES_WAITED_FOR = 16_000;

  private final OfficeAddress office;
  private final Duration patience;
  private final HttpClient client;
  private boolean answeredBefore;

  public HttpLink(OfficeAddress office, Duration patience) {
    this.office = office;
    this.patience = patience;
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(patience);
    if (office.certificate() != null) {
      builder.sslContext(Certificates.trusting(office.certificate()));
    } else {
      Certificates.ofWindows().ifPresent(builder::sslContext);
    }
    if (OfficeAddress.isLoopback(URI.create(office.url()).getHost())) {
      // Such a link may be unencrypted, and no proxy is to see its token.
      builder.proxy(HttpClient.Builder.NO_PROXY);
    }
    this.client = builder.build();
  }

  /**
   * A proxy may close a kept connection just as it is used again. Any request is safe to repeat, so
   * one that breaks after the office has answered gets a second try.
   */
  @Override
  public byte[] exchange(byte[] request) {
    return exchange(request, answeredBefore);
  }

  private byte[] exchange(byte[] request, boolean mayRepeat) {
    HttpRequest post =
        HttpRequest.newBuilder(URI.create(office.url() + PATH))
            .header("Authorization", "Bearer " + office.token())
            .header("Content-Type", MEDIA_TYPE)
            .header("User-Agent", "Towerlog")
            .POST(HttpRequest.BodyPublishers.ofByteArray(request))
            .build();
    ReplyBody body = new ReplyBody();
    CompletableFuture<HttpResponse<byte[]>> pending = client.sendAsync(post, head -> body);
    try {
      HttpResponse<byte[]> response = await(pending, body, request.length);
      if (response.statusCode() != 200) {
        throw refusal(response);
      }
      answeredBefore = true;
      return response.body();
    } catch (ExecutionException e) {
      if (mayRepeat && e.getCause() instanceof IOException) {
        return exchange(request, false);
      }
      throw failure(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SyncFailure(Cause.LINK, "The sync was stopped before it finished.");
    } finally {
      pending.cancel(true);
    }
  }

  /** Waits for as long as the reply keeps coming. */
  private HttpResponse<byte[]> await(
      CompletableFuture<HttpResponse<byte[]>> pending, ReplyBody body, int sent)
      throws ExecutionException, InterruptedException {
    Duration wait =
        patience.plusSeconds(Math.min(sent, MOST_BYTES_WAITED_FOR) / SLOWEST_BYTES_PER_SECOND);
    while (true) {
      int before = body.received();
      try {
        return pending.get(wait.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (body.received() - before < SLOWEST_BYTES_PER_SECOND) {
          throw new SyncFailure(Cause.LINK, "The office at " + office + " did not answer in time.");
        }
        wait = patience;
      }
    }
  }

  private SyncFailure failure(Throwable error) {
    List<Throwable> causes = Stream.iterate(error, Objects::nonNull, Throwable::getCause).toList();
    Predicate<Class<?>> involves = type -> causes.stream().anyMatch(type::isInstance);
    String problem;
    if (involves.test(CertificateException.class)) {
      return new SyncFailure(
          Cause.LINK,
          "The certificate of %s is not trusted, so the token was not sent. A network's sign-in page may be in the way."
                  .formatted(office)
              + " Check this computer's date. If the office made its own certificate, name it with --trust FILE.");
    } else if (involves.test(TooLarge.class)) {
      problem = "sent a reply larger than the limit of " + (SyncLimits.MESSAGE >> 20) + " MB.";
    } else if (involves.test(UnresolvedAddressException.class)) {
      problem = "cannot be found. The link is down, or the address is wrong.";
    } else if (involves.test(ConnectException.class) || involves.test(HttpTimeoutException.class)) {
      problem = "cannot be reached. The link is down, or the office is not running.";
    } else if (involves.test(SSLException.class)) {
      problem = "did not complete an encrypted exchange. The link broke, or it does not use https.";
    } else {
      problem = "was cut off by a break in the link. The next sync goes on from where it broke.";
    }
    return new SyncFailure(Cause.LINK, "The office at " + office + " " + problem + proxyNote());
  }

  /** A laptop may still be set to a proxy that it can reach only in town. */
  private String proxyNote() {
    return client
        .proxy()
        .orElseGet(ProxySelector::getDefault)
        .select(URI.create(office.url()))
        .stream()
        .findFirst()
        .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
        .map(proxy -> (InetSocketAddress) proxy.address())
        .map(at -> " This computer is set to use the proxy " + at.getHostString() + ".")
        .orElse("");
  }

  /** Anything on the way can answer with a status. Only Towerlog's own refusal ends the retries. */
  private SyncFailure refusal(HttpResponse<byte[]> response) {
    int status = response.statusCode();
    Optional<String> detail = ownDetail(response);
    boolean noOffice = status == 404 || status == 405;
    String said;
    if (noOffice) {
      said = "No Towerlog office is served at that address.";
    } else if (status / 100 == 3) {
      said = "It redirects to " + response.headers().firstValue("Location").orElse("elsewhere");
    } else {
      said = detail.orElse("");
    }
    if (detail.isEmpty()) {
      return new SyncFailure(
          Cause.LINK,
          "Something other than the office answered at %s (HTTP %d), perhaps a network's sign-in page or a proxy. %s"
              .formatted(office, status, Rejection.printable(said))
              .strip());
    }
    boolean passing = status >= 500 || status == 408 || status == 429 || status == 400;
    return new SyncFailure(
        passing ? Cause.LINK : Cause.SETUP,
        "The office at %s refused the sync (HTTP %d). %s"
            .formatted(office, status, Rejection.printable(said)));
  }

  /** The reason, if the answer is problem details as every version of Towerlog writes them. */
  private static Optional<String> ownDetail(HttpResponse<byte[]> response) {
    if (response.body().length > 10_000
        || !response
            .headers()
            .firstValue("Content-Type")
            .orElse("")
            .startsWith("application/problem+json")) {
      return Optional.empty();
    }
    try {
      JsonNode problem = new ObjectMapper().readTree(response.body());
      boolean own =
          problem.path("type").asText().equals("about:blank")
              && problem.path("status").asInt() == response.statusCode();
      return Optional.ofNullable(own ? problem.path("detail").textValue() : null);
    } catch (IOException notJson) {
      return Optional.empty();
    }
  }
}
