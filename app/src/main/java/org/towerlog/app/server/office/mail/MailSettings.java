package org.towerlog.app.server.office.mail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Json;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.sync.OfficeAddress;

/**
 * How the office sends mail, and to whom. It is one setting, which all of an office's servers
 * share.
 *
 * @param user null if the server asks for no sign-in
 * @param hour when the morning update goes, in the zone
 */
public record MailSettings(
    String host,
    int port,
    Security security,
    @Nullable String user,
    @Nullable String password,
    String from,
    List<String> updateTo,
    List<String> alertsTo,
    int hour,
    ZoneId zone) {
  private static final String SETTING = "office.mail";
  private static final int MOST_ADDRESSES = 500;
  private static final int LONGEST = 254;
  private static final Pattern HOST = Pattern.compile("[\\w.:-]+");
  private static final Pattern ADDRESS =
      Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?");
  private static final Pattern NAMED =
      Pattern.compile("(?:\"[^\"\\n]*\"|[^<>,;@\\n]*)\\s*<([^<>]*)>");

  /** How the connection is encrypted. The server's certificate is always checked. */
  public enum Security {
    STARTTLS,
    TLS,
    NONE
  }

  public MailSettings {
    if (!HOST.matcher(Require.text("host", host, LONGEST)).matches()
        || host.matches("[^:]*:\\d*")) {
      throw new Refused("host", "must be a name such as smtp.example.org, without a port.");
    }
    Require.between("port", port, 1, 65_535);
    Require.between("hour", hour, 0, 23);
    Require.optionalText("user", user, LONGEST);
    Require.optionalText("password", password, Require.NOTE);
    requireAddress("from", from);
    if (user != null && password == null) {
      throw new Refused("password", "is needed with a user name.");
    }
    if (user != null && security == Security.NONE && !OfficeAddress.isLoopback(host)) {
      throw Refused.about(
          "security", "The password would cross the network unencrypted. Choose STARTTLS or TLS.");
    }
  }

  /**
   * Reads a list as it is typed, or pasted from a mail program: "Ada <ada@example.org>;
   * bo@example.org".
   */
  public static List<String> addresses(String field, @Nullable String typed) {
    String text =
        Objects.requireNonNullElse(Require.optionalText(field, typed, MOST_ADDRESSES * 100), "");
    List<String> all =
        Stream.of(NAMED.matcher(text).replaceAll(" $1 ").split("[\\s,;]+"))
            .filter(one -> !one.isEmpty())
            .distinct()
            .toList();
    all.forEach(address -> requireAddress(field, address));
    if (all.size() > MOST_ADDRESSES) {
      throw Refused.about(field, "A list can have at most " + MOST_ADDRESSES + " addresses.");
    }
    return all;
  }

  private static void requireAddress(String field, String address) {
    if (address.length() > LONGEST || !ADDRESS.matcher(address).matches()) {
      throw Refused.about(
          field, "'" + address + "' is not a mail address such as ada@example.org.");
    }
  }

  public static Optional<MailSettings> find(Workspace workspace) {
    return workspace
        .store()
        .settings()
        .get(SETTING)
        .map(
            json -> {
              try {
                return Json.read(json.getBytes(StandardCharsets.UTF_8), MailSettings.class);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  /** With null, the office sends no more mail. */
  static void save(Workspace workspace, @Nullable MailSettings settings) {
    workspace.store().settings().set(SETTING, settings == null ? null : Json.write(settings));
  }

  /** For the log, and so without the password. */
  @Override
  public String toString() {
    return "%s:%d; update to %s; alerts to %s"
        .formatted(host, port, list(updateTo), list(alertsTo));
  }

  private static String list(List<String> addresses) {
    return addresses.isEmpty() ? "nobody" : String.join(", ", addresses);
  }
}
