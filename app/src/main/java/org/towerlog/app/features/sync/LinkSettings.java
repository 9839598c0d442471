package org.towerlog.app.features.sync;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Json;
import org.towerlog.store.Refused;
import org.towerlog.store.Settings;
import org.towerlog.sync.Certificates;
import org.towerlog.sync.OfficeAddress;

/** What a laptop remembers of its link. Each part is one setting, so it is never half-saved. */
record LinkSettings(Settings settings) {
  private static final int USUAL_HOUR = 2;
  private static final String ADDRESS = "sync.office";
  private static final String ATTEMPT = "sync.attempt";
  private static final String HOUR = "sync.hour";
  private static final String OFF = "off";

  /** The settings that someone chose. */
  static final List<String> CHOSEN = List.of(ADDRESS, HOUR);

  Optional<OfficeAddress> address() {
    return read(ADDRESS, OfficeAddress.class);
  }

  void remember(OfficeAddress address) {
    settings.set(ADDRESS, Json.write(address));
  }

  Optional<Attempt> attempt() {
    return read(ATTEMPT, Attempt.class);
  }

  void remember(Attempt attempt) {
    settings.set(ATTEMPT, Json.write(attempt));
  }

  /** The nightly hour on the site's clock, or null if the laptop syncs only when it is told to. */
  @Nullable Integer hour() {
    String hour = settings.get(HOUR).orElse(Integer.toString(USUAL_HOUR));
    return hour.equals(OFF) ? null : Integer.valueOf(hour);
  }

  void setHour(String hour) {
    if (!hour.matches(OFF + "|[01]?\\d|2[0-3]")) {
      throw new Refused("hour", "must be from 0 to 23, or off.");
    }
    settings.set(HOUR, hour);
  }

  /**
   * The remembered address, changed by whatever is given. Leave to use plain HTTP, and trust in a
   * certificate, were given for one office and do not carry over to another.
   */
  OfficeAddress addressWith(
      @Nullable String url, @Nullable String token, boolean allowHttp, @Nullable String pem) {
    Optional<OfficeAddress> old = address();
    if (old.isEmpty() && (url == null || token == null)) {
      throw new Refused(
          "Give the office's address and this laptop's token, as in 'towerlog sync --office URL"
              + " --token TOKEN'. Both are then remembered.");
    }
    Optional<OfficeAddress> same =
        old.filter(known -> url == null || known.url().equals(url.replaceFirst("/+$", "")));
    if (pem != null) {
      Certificates.parse(pem);
    }
    return new OfficeAddress(
        url != null ? url : old.orElseThrow().url(),
        token != null ? token : old.orElseThrow().token(),
        allowHttp || same.filter(OfficeAddress::plainHttp).isPresent(),
        pem != null ? Certificates.only(pem) : same.map(OfficeAddress::certificate).orElse(null));
  }

  private <T> Optional<T> read(String name, Class<T> type) {
    return settings
        .get(name)
        .map(
            json -> {
              try {
                return Json.read(json.getBytes(StandardCharsets.UTF_8), type);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }
}
