package org.towerlog.app.escapement.sonar;

import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.SisterPair;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.CarcassLengths;
import org.towerlog.estimates.sonar.MixDay;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SisterFish;

/**
 * The sister river's part in the priors. A store that holds the sister's records reads them; a
 * laptop that does not gets from the office the very figures that the priors rest on.
 */
public final class SisterPriors {
  private static final Author OFFICE =
      new Author("Office", "Derived from the sister site's records", true);

  private record Sent(String site) {}

  private record Refresh(SisterPair pair) {}

  private SisterPriors() {}

  /** The sister's daily counts of two species, in order. A season held here outranks one sent. */
  static List<MixDay> mix(Workspace workspace, Site site, List<String> species, int lastYear) {
    Map<Integer, List<MixDay>> years = new TreeMap<>();
    for (SisterFish sent : sent(workspace, site)) {
      sent.counts().stream()
          .filter(pair -> pair.species().containsAll(species))
          .forEach(pair -> years.put(sent.year(), days(sent.year(), pair, species)));
    }
    held(workspace, site)
        .ifPresent(sister -> years.putAll(counted(workspace, sister, species, lastYear)));
    return years.values().stream().flatMap(List::stream).toList();
  }

  /** The prior from the carcasses that the office sent, or null if they are too few. */
  static CarcassPriors.@Nullable Sourced lengths(
      Workspace workspace, SeasonKey season, String sex) {
    List<SisterFish> sent = sent(workspace, season.site());
    Map<Integer, CarcassLengths.Sample> years = new TreeMap<>();
    for (SisterFish year : sent) {
      year.carcasses().stream()
          .filter(one -> one.species().equals(season.species()) && one.sex().equals(sex))
          .forEach(
              one ->
                  years.put(
                      year.year(), new CarcassLengths.Sample(one.n(), one.mean(), one.squares())));
    }
    CarcassLengths.Result result = CarcassLengths.ofSamples(years).priorFor(season.year());
    return result == null ? null : CarcassPriors.sourced(result, sent.get(0).name());
  }

  /**
   * At the office, files each site's sister's figures under it, if it may have them. Only changed
   * seasons are written.
   */
  public static void refresh(Workspace workspace) {
    Store store = workspace.store();

    for (SisterPair pair : SisterPair.all(workspace)) {
      Site site = pair.site();
      if (site.species().size() > 1 && SonarLog.exists(workspace, site)) {
        workspace
            .cache()
            .runIfChanged(
                new Refresh(pair),
                () ->
                    file(
                        store,
                        site,
                        pair.grant().sent() ? derive(workspace, site, pair.sister()) : List.of()));
      }
    }
  }

  private static boolean file(Store store, Site site, List<SisterFish> wanted) {
    List<Stored<SisterFish>> standing = store.all(SisterFish.KIND, site.id());
    if (standing.stream().noneMatch(Stored::inConflict)
        && standing.stream().map(Stored::value).toList().equals(wanted)) {
      return false;
    }
    return store.edit(
        OFFICE,
        edit -> {
          edit.all(SisterFish.KIND, site.id()).stream()
              .filter(old -> wanted.stream().noneMatch(one -> one.year() == old.value().year()))
              .forEach(old -> edit.delete(SisterFish.KIND, old));
          for (SisterFish year : wanted) {
            Address record = new Address(site.id(), SisterFish.KIND.name(), year.key());
            edit.save(SisterFish.KIND, site.id(), year, edit.history(record).version());
          }
          return true;
        });
  }

  private static List<SisterFish> derive(Workspace workspace, Site site, Site sister) {
    Map<Integer, List<SisterFish.Pair>> counts = new TreeMap<>();
    Map<Integer, List<SisterFish.Lengths>> carcasses = new TreeMap<>();
    List<String> all = site.species();
    for (String species : all) {
      for (String other : all.subList(all.indexOf(species) + 1, all.size())) {
        List<String> two = List.of(species, other);
        counted(workspace, sister, two, Year.MAX_VALUE)
            .forEach(
                (year, days) ->
                    counts.computeIfAbsent(year, y -> new ArrayList<>()).add(pair(two, days)));
      }
      new TreeMap<>(CarcassPriors.read(workspace.store(), sister, species))
          .forEach(
              (sex, lengths) ->
                  lengths
                      .samples()
                      .forEach(
                          (year, one) ->
                              carcasses
                                  .computeIfAbsent(year, y -> new ArrayList<>())
                                  .add(
                                      new SisterFish.Lengths(
                                          species, sex, one.n(), one.mean(), one.squares()))));
    }
    return Stream.concat(counts.keySet().stream(), carcasses.keySet().stream())
        .distinct()
        .sorted()
        .map(
            year ->
                new SisterFish(
                    year,
                    sister.id(),
                    sister.name(),
                    counts.getOrDefault(year, List.of()),
                    carcasses.getOrDefault(year, List.of())))
        .toList();
  }

  private static SisterFish.Pair pair(List<String> species, List<MixDay> days) {
    LocalDate from = days.get(0).date();
    int length = (int) ChronoUnit.DAYS.between(from, days.get(days.size() - 1).date()) + 1;
    List<Double> first = new ArrayList<>(Collections.nCopies(length, 0.0));
    List<Double> second = new ArrayList<>(first);
    for (MixDay day : days) {
      int d = (int) ChronoUnit.DAYS.between(from, day.date());
      first.set(d, day.first());
      second.set(d, day.second());
    }
    return new SisterFish.Pair(species, from, first, second);
  }

  private static List<MixDay> days(int year, SisterFish.Pair pair, List<String> species) {
    boolean inOrder = pair.species().equals(species);
    List<Double> first = inOrder ? pair.first() : pair.second();
    List<Double> second = inOrder ? pair.second() : pair.first();
    return IntStream.range(0, first.size())
        .mapToObj(d -> new MixDay(year, pair.from().plusDays(d), first.get(d), second.get(d)))
        .toList();
  }

  private static Map<Integer, List<MixDay>> counted(
      Workspace workspace, Site sister, List<String> species, int lastYear) {
    return MixCounts.of(workspace, sister, species, lastYear).stream()
        .collect(Collectors.groupingBy(MixDay::year));
  }

  private static Optional<Site> held(Workspace workspace, Site site) {
    return Optional.ofNullable(site.sister()).flatMap(workspace::findSite);
  }

  private static List<SisterFish> sent(Workspace workspace, Site site) {
    Store store = workspace.store();
    List<Stored<SisterFish>> all =
        workspace.cache().get(new Sent(site.id()), () -> store.all(SisterFish.KIND, site.id()));

    return all.stream()
        .map(Stored::value)
        .filter(one -> one.sister().equals(site.sister()))
        .toList();
  }
}
