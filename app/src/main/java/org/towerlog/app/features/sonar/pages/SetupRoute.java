package org.towerlog.app.features.sonar.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.sonar.SitePriors;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.MixChoice;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sonar.SpeciesMix;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.sonar.Make;
import org.towerlog.store.sonar.SonarPlan;
import org.towerlog.store.sonar.SonarStation;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.sonar.MixPage;
import org.towerlog.ui.sonar.SetupPage;

/** Stations, priors and the season's choices. */
final class SetupRoute {
  private SetupRoute() {}

  static void show(Request request) {
    SonarLog log = SonarPages.log(request);
    Store store = request.workspace().store();
    List<Notice> notices = new ArrayList<>();
    SetupPage.Priors priors = null;
    try {
      SitePriors inUse = SitePriors.of(request.workspace(), log, log.plan());
      notices.addAll(SonarPages.notices(Tone.WARN, inUse.warnings()));
      priors = priors(log, inUse);
    } catch (CannotEstimate e) {
      notices.add(new Notice(Tone.PLAIN, String.valueOf(e.getMessage())));
    }
    List<SetupPage.Station> stations =
        log.stations().stream()
            .map(
                one ->
                    new SetupPage.Station(
                        one.name(),
                        version(store, SonarStation.KIND, log, one),
                        Objects.toString(one.bank(), ""),
                        Objects.toString(one.make(), ""),
                        Objects.toString(one.from(), ""),
                        Objects.toString(one.to(), ""),
                        one.unused()))
            .toList();
    request.page(
        "Sonar setup",
        new SetupPage(
            SonarPages.head(request, log, "/setup"),
            Urls.page(log.site(), "sonar"),
            stations,
            version(store, SonarPlan.KIND, log, log.plan()),
            planFields(log),
            notices,
            priors));
  }

  private static <T extends Entry> String version(
      Store store, Kind<T> kind, SonarLog log, T value) {
    return store.find(kind, log.site().id(), value.key()).map(Stored::version).orElse("");
  }

  private static SetupPage.Priors priors(SonarLog log, SitePriors inUse) {
    DataTable lengths =
        DataTable.of("True lengths, in mm", inUse.lengths())
            .text("Fish", SitePriors.Lengths::fish)
            .number("Mean", one -> Words.fish(one.prior().mean()))
            .number("SE of the mean", one -> Words.fish(one.prior().meanSe()))
            .number("SD", one -> Words.fish(one.prior().sd()))
            .text("From", SitePriors.Lengths::source)
            .build();
    SpeciesMix mix = inUse.priors().mix();
    String words =
        "Before its length is seen, a fish on %s has a %s chance of being %s (intercept %s, slope %s a day). This is from %s."
            .formatted(
                Words.day(LocalDate.ofYearDay(log.year(), 1).plusDays(mix.centreDay() - 1L)),
                Words.percent(mix.chanceOn(mix.centreDay())),
                inUse.priors().first().species(),
                Words.number(mix.intercept(), 2),
                Words.number(mix.slope(), 3),
                inUse.mixSource());
    return new SetupPage.Priors(lengths, words, joined(MixChoice.usualYears(log)));
  }

  private static List<FormField> planFields(SonarLog log) {
    SonarPlan plan = log.plan();
    List<FormField> fields = new ArrayList<>();
    fields.add(
        FormField.of(
                FormField.Type.NUMBER,
                "shortest",
                "Shortest fish counted (mm)",
                "Shorter ones are kept but not counted")
            .holding(Integer.toString(plan.shortestMm())));
    if (log.site().species().size() > 2) {
      fields.add(
          FormField.of(FormField.Type.TEXT, "species", "Split between", "Two of the site's species")
              .holding(joined(plan.species())));
    }
    if (log.site().species().size() > 1) {
      fields.add(
          FormField.of(
                  FormField.Type.TEXT, "exclude", "Years left out of the mix", "Such as 2019, 2024")
              .holding(joined(plan.excludedYears())));
      fields.add(
          FormField.of(
                  FormField.Type.CHECKBOX,
                  "exact",
                  "Take the mix as exact, so that lengths cannot move it",
                  "")
              .holding(plan.mixKnown() ? "on" : ""));
      fields.add(
          FormField.of(
              FormField.Type.FILE,
              "priors",
              "Priors file",
              "JSON, to use in place of the site's own records"));
    }
    if (plan.priors() != null) {
      fields.add(
          FormField.of(FormField.Type.CHECKBOX, "own", "Stop using the saved priors file", ""));
    }
    return fields;
  }

  static void showMix(Request request) {
    SonarLog log = SonarPages.log(request);
    List<Integer> years = years(request.query());
    List<MixChoice> choices =
        MixChoice.compare(
            request.workspace(), log, years.isEmpty() ? MixChoice.usualYears(log) : years);
    String species = Words.name(choices.get(0).species());
    DataTable table =
        DataTable.of("How the answer moves with the species mix", choices)
            .text("Tower counts used", MixChoice::choice)
            .number(species + " on the sonar's days", one -> SonarPages.withSe(one.sonarDays()))
            .number(species + " among the counted fish", one -> SonarPages.withSe(one.fish()))
            .number("Intercept", one -> Words.number(one.mix().intercept(), 2))
            .number("Slope", one -> Words.number(one.mix().slope(), 3))
            .build();
    request.page(
        "Species mix",
        new MixPage(
            SonarPages.head(request, log, "/setup"),
            table,
            SonarUrls.tab(log.site(), log.year(), "/setup")));
  }

  static void saveStation(Request request) {
    SonarLog log = SonarPages.log(request);
    Values form = request.form();
    SonarStation station =
        log.checked(
            new SonarStation(
                log.year(),
                form.text("station"),
                form.optional("bank"),
                form.has("type") ? form.choice("type", Make.ARIS) : null,
                form.optionalDate("from"),
                form.optionalDate("to"),
                form.has("unused")));
    save(request, log, SonarStation.KIND, station, "Station " + station.name() + " is saved.");
  }

  static void savePlan(Request request) {
    SonarLog log = SonarPages.log(request);
    Values form = request.form();
    String priors =
        Upload.of(request)
            .files("priors")
            .findFirst()
            .map(file -> SitePriors.checked(log.site(), file))
            .orElse(form.has("own") ? null : log.plan().priors());
    SonarPlan plan =
        new SonarPlan(
            log.year(),
            form.whole("shortest"),
            form.names("species").stream().map(log.site()::requireSpecies).toList(),
            years(form),
            form.has("exact"),
            priors);
    save(request, log, SonarPlan.KIND, plan, "The season's choices are saved.");
  }

  private static <T extends Entry> void save(
      Request request, SonarLog log, Kind<T> kind, T value, String message) {
    request.edit(
        edit -> edit.save(kind, log.site().id(), value, request.form().optional("version")));
    request.done(message, SonarUrls.tab(log.site(), log.year(), "/setup"));
  }

  private static List<Integer> years(Values values) {
    return values.names("exclude").stream()
        .map(year -> new Values(name -> year).whole("exclude"))
        .toList();
  }

  private static String joined(List<?> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
