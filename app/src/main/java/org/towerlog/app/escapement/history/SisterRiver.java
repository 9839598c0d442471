package org.towerlog.app.escapement.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.SisterPair;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.SisterDays;

/**
 * The sister river's days. A store that holds the sister site works them out; a laptop that does
 * not gets them from the office. Both round to whole fish, so that both give the same estimates.
 */
public final class SisterRiver {
  private static final Author OFFICE =
      new Author("Office", "Derived from the sister site's records", true);

  private record Sent(String site) {}

  private record Refresh(SisterPair pair) {}

  private SisterRiver() {}

  public static DirectDays days(Workspace workspace, Site site, String species) {
    Store store = workspace.store();
    Map<Integer, SisterDays.Run> runs = new TreeMap<>();
    for (Stored<SisterDays> sent :
        workspace.cache().get(new Sent(site.id()), () -> store.all(SisterDays.KIND, site.id()))) {
      SisterDays.Run run = sent.value().species().get(species);
      if (run != null && sent.value().sister().equals(site.sister())) {
        runs.put(sent.value().year(), run);
      }
    }
    runs.putAll(derive(workspace, site, species));
    NavigableMap<LocalDate, Double> days = new TreeMap<>();
    for (SisterDays.Run run : runs.values()) {
      for (int d = 0; d < run.fish().size(); d++) {
        Long fish = run.fish().get(d);
        if (fish != null) {
          days.put(run.first().plusDays(d), fish.doubleValue());
        }
      }
    }
    return new DirectDays(days);
  }

  /**
   * At the office, files each site's sister's days under that site, or withdraws them if it may not
   * have them. It writes only the seasons that changed, and is quick when no record has.
   */
  public static void refresh(Workspace workspace) {
    for (SisterPair pair : SisterPair.all(workspace)) {
      workspace.cache().runIfChanged(new Refresh(pair), () -> file(workspace, pair));
    }
  }

  private static boolean file(Workspace workspace, SisterPair pair) {
    Site site = pair.site();
    String sister = pair.sister().id();
    Map<Integer, Map<String, SisterDays.Run>> years = new TreeMap<>();
    for (String species : pair.grant().sent() ? site.species() : List.<String>of()) {
      derive(workspace, site, species)
          .forEach(
              (year, run) -> years.computeIfAbsent(year, y -> new TreeMap<>()).put(species, run));
    }
    List<SisterDays> wanted =
        years.entrySet().stream()
            .map(year -> new SisterDays(year.getKey(), sister, year.getValue()))
            .toList();
    List<Stored<SisterDays>> standing = workspace.store().all(SisterDays.KIND, site.id());
    if (standing.stream().noneMatch(Stored::inConflict)
        && standing.stream().map(Stored::value).toList().equals(wanted)) {
      return false;
    }
    return workspace
        .store()
        .edit(
            OFFICE,
            edit -> {
              edit.all(SisterDays.KIND, site.id()).stream()
                  .filter(old -> !years.containsKey(old.value().year()))
                  .forEach(old -> edit.delete(SisterDays.KIND, old));
              // Saving over every head also ends the conflict that a restored office makes.
              for (SisterDays days : wanted) {
                Address record = new Address(site.id(), SisterDays.KIND.name(), days.key());
                edit.save(SisterDays.KIND, site.id(), days, edit.history(record).version());
              }
              return true;
            });
  }

  /** The sister's days from its own records in this store, by this site's seasons. */
  private static Map<Integer, SisterDays.Run> derive(
      Workspace workspace, Site site, String species) {
    Map<Integer, NavigableMap<LocalDate, Long>> years = new TreeMap<>();
    Optional.ofNullable(site.sister())
        .flatMap(workspace::findSite)
        .filter(sister -> sister.species().contains(species))
        .map(sister -> History.days(workspace, sister, species))
        .orElse(DirectDays.NONE)
        .fish()
        .forEach(
            (date, fish) ->
                years
                    .computeIfAbsent(site.seasonOf(date), y -> new TreeMap<>())
                    .put(date, Math.round(fish)));
    Map<Integer, SisterDays.Run> runs = new TreeMap<>();
    years.forEach(
        (year, days) -> {
          List<@Nullable Long> fish = new ArrayList<>();
          days.firstKey()
              .datesUntil(days.lastKey().plusDays(1))
              .forEach(date -> fish.add(days.get(date)));
          runs.put(year, new SisterDays.Run(days.firstKey(), fish));
        });
    return runs;
  }
}
