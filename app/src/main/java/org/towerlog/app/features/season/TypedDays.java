package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Season;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.Folded;
import org.towerlog.ui.kit.FormField;

/** A day's totals, typed in: for a weir or any site that has no hourly counts of it. */
final class TypedDays {
  private static final String FISH = "fish.";

  private TypedDays() {}

  /**
   * Stores each species' net fish beside the season's imported days, as a change that can be
   * undone.
   *
   * @param fish an empty value takes that species' total for the day away
   * @return what was done, in sentences
   */
  static String store(
      Workspace workspace,
      Author author,
      Site site,
      LocalDate date,
      Map<String, OptionalInt> fish) {
    if (Require.date("date", date).isAfter(workspace.today(site))) {
      throw new Refused("date", "must not be after today, but is " + date + ".");
    }
    if (fish.isEmpty()) {
      throw new Refused("Give the day's fish for at least one species. Type 0 if none passed.");
    }
    int year = site.seasonOf(date);
    fish.forEach(
        (species, total) -> {
          Season season = DirectSeasons.of(workspace, new SeasonKey(site, year, species));
          Day day = season.on(date);
          if (total.isPresent() && day.method().direct() && !season.imported(day)) {
            throw new Refused(
                "%s already has an estimate of %s from its own counts, which come before a typed total. Correct those instead."
                    .formatted(Words.day(date), Words.name(species)));
          }
        });
    return workspace
        .store()
        .edit(
            author,
            edit -> {
              edit.name("Daily totals of " + date);
              List<String> done = new ArrayList<>();
              fish.forEach(
                  (species, total) ->
                      done.add(store(edit, new SeasonKey(site, year, species), date, total)));
              return Words.weekday(date) + ": " + String.join("; ", done) + ".";
            });
  }

  private static String store(Edit edit, SeasonKey key, LocalDate date, OptionalInt total) {
    Optional<Stored<DailyHistory>> stored =
        edit.find(DailyHistory.KIND, key.site().id(), DailyHistory.key(key.year(), key.species()));
    Map<LocalDate, DailyHistory.PastDay> days =
        new TreeMap<>(stored.map(year -> year.value().days()).orElse(Map.of()));
    DailyHistory.PastDay before = days.remove(date);
    total.ifPresent(
        fish -> days.put(date, new DailyHistory.PastDay(fish, DailyHistory.Source.UNDOCUMENTED)));
    if (days.isEmpty()) {
      stored.ifPresent(year -> edit.delete(DailyHistory.KIND, year));
    } else {
      edit.put(
          DailyHistory.KIND, key.site().id(), new DailyHistory(key.year(), key.species(), days));
    }
    return Words.name(key.species())
        + " "
        + (total.isPresent() ? Words.fish(total.getAsInt()) : "has no total")
        + (before == null ? "" : " (was " + Words.fish(before.fish()) + ")");
  }

  /** The form, with the day after the season's last filled in. */
  static Card card(Request request, Escapement season) {
    SeasonKey key = season.key();
    List<Day> days = season.season().days();
    LocalDate today = request.workspace().today(key.site());
    LocalDate next =
        days.isEmpty() ? today.minusDays(1) : days.get(days.size() - 1).date().plusDays(1);
    boolean fits = !next.isAfter(today) && key.site().seasonOf(next) == key.year();
    List<View> fields = new ArrayList<>();
    fields.add(
        FormField.of(FormField.Type.DATE, "date", "Day", "").holding(fits ? next.toString() : ""));
    key.site()
        .species()
        .forEach(
            species ->
                fields.add(
                    FormField.of(FormField.Type.NUMBER, FISH + species, Words.name(species), "")));
    fields.add(
        FormField.of(FormField.Type.CHECKBOX, "remove", "Remove that day's totals instead", ""));
    View form =
        new ActionForm(Urls.page(key, "season/day"), fields, Map.of(), "Save the day", false);
    boolean usual = season.verdict().imported() || season.season().sources().gear() == Method.WEIR;
    return new Card(
        "day",
        "Type a day's total",
        "For a day with no hourly counts. Give the fish up less the fish down. A blank changes nothing.",
        List.of(usual ? form : new Folded("Type one", form)),
        List.of());
  }

  static void save(Request request) {
    Site site = request.site();
    Values form = request.form();
    LocalDate date = form.date("date");
    Map<String, OptionalInt> fish = new LinkedHashMap<>();
    for (String species : site.species()) {
      if (form.has("remove")) {
        fish.put(species, OptionalInt.empty());
      } else if (form.has(FISH + species)) {
        fish.put(species, OptionalInt.of(form.whole(FISH + species)));
      }
    }
    request.done(
        store(request.workspace(), request.author(), site, date, fish),
        Urls.page(new SeasonKey(site, site.seasonOf(date), request.season().species()), "season"));
  }
}
