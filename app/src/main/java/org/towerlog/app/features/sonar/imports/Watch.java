package org.towerlog.app.features.sonar.imports;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Store;
import org.towerlog.store.site.Site;

/**
 * A folder on this laptop whose exports are imported as they appear. It is a setting of the laptop,
 * and does not sync.
 *
 * @param match text that a recording's path must hold, or null for all
 */
public record Watch(String site, String station, String folder, @Nullable String match) {
  private static final String SETTING = "sonar.watches";
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<Watch> all(Store store) {
    Optional<String> saved = store.settings().get(SETTING);
    try {
      return saved.isEmpty() ? List.of() : List.of(JSON.readValue(saved.get(), Watch[].class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Watch> at(Store store, Site site) {
    return all(store).stream().filter(watch -> watch.site().equals(site.id())).toList();
  }

  public String words() {
    return "Station "
        + station
        + " takes files from "
        + folder
        + (match == null ? "." : " with \"" + match + "\" in their path.");
  }

  /** Watches a folder for the station, in place of any other. */
  public static Watch start(
      Store store, Site site, String station, String folder, @Nullable String match) {
    // Windows puts quotes around a copied path.
    File file = new File(Require.text("folder", folder, Require.NOTE).replace("\"", ""));
    if (!file.isDirectory()) {
      throw new Refused("folder", "must be a folder on this laptop, and " + file + " is not.");
    }
    Watch watch =
        new Watch(
            site.id(),
            SonarLog.station(site, station),
            file.toPath().toAbsolutePath().normalize().toString(),
            match);
    for (Watch other : others(store, site, watch.station())) {
      boolean nested =
          Path.of(other.folder()).startsWith(watch.folder())
              || Path.of(watch.folder()).startsWith(other.folder());
      if (nested
          && (match == null || other.match() == null || match.equalsIgnoreCase(other.match()))) {
        throw new Refused(
            "Station %s watches %s, so both would take the same files. Give each its own folder, or its own text to match."
                .formatted(other.station(), other.folder()));
      }
    }
    save(
        store,
        Stream.concat(others(store, site, watch.station()).stream(), Stream.of(watch)).toList());
    return watch;
  }

  public static void stop(Store store, Site site, String station) {
    save(store, others(store, site, station));
  }

  private static List<Watch> others(Store store, Site site, String station) {
    return all(store).stream()
        .filter(watch -> !(watch.site().equals(site.id()) && watch.station().equals(station)))
        .toList();
  }

  private static void save(Store store, List<Watch> watches) {
    store.settings().set(SETTING, watches.isEmpty() ? null : JSON.valueToTree(watches).toString());
  }
}
