package org.towerlog.app.features.season;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.DayChoices;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Method;
import org.towerlog.store.Author;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.SonarPreference;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.Folded;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** A lead's preference for the sonar over the tower, on many days at once. */
final class SonarPreferences {
  private SonarPreferences() {}

  /** Refuses a preference that could never change a day. */
  static void check(Workspace workspace, Site site, SonarPreference preference) {
    SeasonKey key = new SeasonKey(site, preference.year(), site.species().get(0));
    if (preference.from() != null) {
      DirectSeasons.inSeason("from", preference.from(), key);
    }
    if (preference.to() != null) {
      DirectSeasons.inSeason("to", preference.to(), key);
    }
    if (!SonarLog.exists(workspace, site)) {
      throw new Refused(site.name() + " has no sonar to prefer.");
    }
    if (DirectSeasons.plan(workspace, site, key.year()).sonarSetAside() != null) {
      throw new Refused("The sonar is set aside for this season. Take it back into use first.");
    }
  }

  static void add(Workspace workspace, Author author, Site site, SonarPreference preference) {
    workspace
        .store()
        .edit(
            author,
            edit -> {
              edit.name("Prefer the sonar " + DayChoices.words(preference));
              return edit.put(SonarPreference.KIND, site.id(), preference);
            });
  }

  /** Removes the season's preferences that pass a test, and says how many. */
  static int remove(
      Workspace workspace, Author author, Site site, int year, Predicate<SonarPreference> which) {
    return workspace
        .store()
        .edit(
            author,
            edit -> {
              List<Stored<SonarPreference>> chosen =
                  edit.in(SonarPreference.KIND, site.id(), Integer.toString(year)).stream()
                      .filter(stored -> which.test(stored.value()))
                      .toList();
              chosen.forEach(stored -> edit.delete(SonarPreference.KIND, stored));
              return chosen.size();
            });
  }

  /** For each species, its figure and how many of its days are the sonar's. */
  static List<String> outcome(Workspace workspace, Site site, int year) {
    List<String> lines = new ArrayList<>();
    for (String species : site.species()) {
      Escapement season = Seasons.best(workspace, new SeasonKey(site, year, species));
      long days =
          season.season().days().stream().filter(day -> day.method() == Method.SONAR).count();
      lines.add(
          "%s: %s, with %s from the sonar."
              .formatted(Words.name(species), season.verdict().amount(), Words.count(days, "day")));
    }
    return lines;
  }

  static Card card(Request request, SeasonKey key) {
    List<View> parts = new ArrayList<>();
    for (SonarPreference standing :
        DayChoices.preferences(request.workspace(), key.site(), key.year())) {
      parts.add(new Notice(Tone.PLAIN, DayChoices.sentence(standing)));
      parts.add(
          new ActionForm(
              Urls.page(key, "season/prefer-tower"),
              List.of(LeadPin.field(request)),
              Map.of("key", standing.key()),
              "Remove",
              false));
    }
    Map<String, String> clarities = new LinkedHashMap<>();
    clarities.put("", "Any");
    IntStream.rangeClosed(2, 5).forEach(rating -> clarities.put("" + rating, rating + " or worse"));
    List<View> fields =
        List.of(
            FormField.of(FormField.Type.DATE, "from", "From", ""),
            FormField.of(FormField.Type.DATE, "to", "To", ""),
            FormField.choice("clarity", "At clarity", clarities),
            FormField.of(FormField.Type.TEXT, "reason", "Reason", ""),
            LeadPin.field(request));
    parts.add(
        new Folded(
            "Choose the days",
            new ActionForm(
                Urls.page(key, "season/prefer-sonar"),
                fields,
                Map.of(),
                "Prefer the sonar",
                false)));
    return new Card(
        "prefer-sonar",
        "Prefer the sonar",
        "A day takes the tower's estimate when it has both. You can turn that round for a range of days, or for days on which at least half of the counts had poor clarity. An empty date leaves that end open.",
        parts,
        List.of());
  }

  static void save(Request request) {
    SeasonKey key = request.season();
    Values form = request.form();
    SonarPreference preference =
        new SonarPreference(
            key.year(),
            form.optionalDate("from"),
            form.optionalDate("to"),
            form.optionalWhole("clarity"),
            form.text("reason"));
    check(request.workspace(), key.site(), preference);
    LeadPin.require(request);
    add(request.workspace(), request.author(), key.site(), preference);
    request.done(
        String.join(" ", outcome(request.workspace(), key.site(), key.year())),
        Urls.page(key, "season"));
  }

  static void remove(Request request) {
    SeasonKey key = request.season();
    String chosen = request.form().text("key");
    LeadPin.require(request);
    remove(
        request.workspace(),
        request.author(),
        key.site(),
        key.year(),
        one -> one.key().equals(chosen));
    request.done("The preference is removed.", Urls.page(key, "season"));
  }
}
