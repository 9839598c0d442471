package org.towerlog.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.stream.Stream;

/** Real HTTP requests to a test's server. Headers are given as names and values in turn. */
public record Web(String base) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A server's answer. */
  public record Reply(int status, String body, HttpHeaders headers) {
    public JsonNode json() {
      return parse(body);
    }

    public String header(String name) {
      return headers.firstValue(name).orElse(null);
    }
  }

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Reply get(String path, String... headers) {
    return send("GET", path, "", headers);
  }

  /** Sends JSON, in which single quotes stand for double. */
  public Reply put(String path, String json, String... headers) {
    return send("PUT", path, json.replace('\'', '"'), headers);
  }

  /** Posts a form as the pages' script does: a success is 204, and a refusal is problem JSON. */
  public Reply post(String path, String form, String... headers) {
    String[] usual = {"Content-Type", "application/x-www-form-urlencoded", "Towerlog-Form", "1"};
    return send(
        "POST",
        path,
        form,
        Stream.concat(Stream.of(usual), Stream.of(headers)).toArray(String[]::new));
  }

  public Reply send(String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(base + path))
            .timeout(Duration.ofSeconds(60))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    try {
      HttpResponse<String> reply =
          CLIENT.send(
              (headers.length == 0 ? request : request.headers(headers)).build(),
              HttpResponse.BodyHandlers.ofString());
      return new Reply(reply.statusCode(), reply.body(), reply.headers());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
