package org.towerlog.sync;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * Where the office is, and how to be let in.
 *
 * @param url the office's address
 * @param plainHttp whether the user insists on sending the token unencrypted beyond this computer
 * @param certificate in PEM, the one to trust in place of the public authorities
 */
public record OfficeAddress(
    String url, String token, boolean plainHttp, @Nullable String certificate) {

  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|\\[::1]|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");
  private static final Pattern TOKEN = Pattern.compile("[!-~]{1,200}");

  public OfficeAddress {
    url = Require.text("office", url, Require.NOTE).replaceFirst("/+$", "");
    token = Require.text("token", token, Require.NOTE);
    if (!TOKEN.matcher(token).matches()) {
      throw new Refused("token", "must be the one word that 'towerlog office add-device' printed.");
    }
    URI uri = parse(url);
    if (!plainHttp && !isEncrypted(uri) && !isLoopback(uri.getHost())) {
      throw new Refused(
          "The token was not sent, because anyone on the way could read it over plain HTTP. Use an https:// address, or insist by allowing http (--allow-http).");
    }
  }

  /** By the name alone: one that merely resolves to this computer now may not do so tonight. */
  public static boolean isLoopback(String host) {
    return LOOPBACK.matcher(host.toLowerCase(Locale.ROOT)).matches();
  }

  static boolean isEncrypted(URI uri) {
    return "https".equalsIgnoreCase(uri.getScheme());
  }

  private static URI parse(String url) {
    Refused wrong = new Refused("office", "must be an address like https://office.example.org.");
    try {
      URI uri = new URI(url);
      if (!(isEncrypted(uri) || "http".equalsIgnoreCase(uri.getScheme()))
          || uri.getHost() == null
          || uri.getPort() > 65_535
          || Stream.of(uri.getUserInfo(), uri.getQuery(), uri.getFragment())
              .anyMatch(Objects::nonNull)) {
        throw wrong;
      }
      return uri;
    } catch (URISyntaxException e) {
      throw wrong;
    }
  }

  /** Leaves the token out, so that it reaches no log. */
  @Override
  public String toString() {
    return url;
  }
}
