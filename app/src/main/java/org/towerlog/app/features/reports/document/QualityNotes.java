package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.towerlog.app.escapement.DayChoices;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.counts.imports.TowerSheets;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.review.Review;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Stored;
import org.towerlog.store.site.DaySource;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;

/**
 * What a reader must know of the season's records before trusting its figures. What is left to do
 * about them is for the lead's pages.
 */
public final class QualityNotes {
  private static final Pattern ADVICE =
      Pattern.compile(
          "(?<=[.!?]) (Import|Choose|Switch|See|Set|Check|Open|Enter|Resolve|To add)\\b.*?\\.(?= [A-Z]|$)");

  private QualityNotes() {}

  /** A note less its sentences that tell a user what to do. */
  static String withoutAdvice(String note) {
    return note.contains("The reason given:") ? note : ADVICE.matcher(note).replaceAll("");
  }

  public static List<String> of(SiteYear report) {
    List<String> notes = new ArrayList<>(counts(report));
    notes.addAll(estimates(report));
    notes.addAll(carcasses(report));
    notes.addAll(review(report));
    return notes;
  }

  private static List<String> counts(SiteYear report) {
    TowerLog log = TowerLog.of(report.workspace(), report.site(), report.year());
    List<Count> counts =
        log.dates().stream().flatMap(date -> log.on(date).stream()).map(Stored::value).toList();
    if (counts.isEmpty()) {
      return List.of();
    }
    Protocol protocol = report.site().protocol();
    List<Count> usable = counts.stream().filter(count -> count.visible(protocol)).toList();
    List<String> notes = new ArrayList<>();
    int lost = counts.size() - usable.size();
    notes.add(
        "Of %s periods with a record, %s could be used.%s"
            .formatted(
                Words.fish(counts.size()),
                lost == 0 ? "all" : Words.fish(usable.size()),
                lost == 0
                    ? ""
                    : " In the other "
                        + Words.fish(lost)
                        + (protocol.asksClarity() ? " the water was too cloudy or" : "")
                        + " no count was made."));
    add(
        notes,
        "Counts used without a clarity rating",
        usable,
        count -> count.clarity() == null && protocol.asksClarity());
    add(
        notes,
        "Counts cut short, scaled up if at least half was watched and otherwise not used",
        usable,
        count -> count.minutes() != null && count.minutes() < protocol.periodMinutes());
    for (String species : report.species()) {
      add(
          notes,
          "Blank " + Words.name(species) + " cells under usable clarity, read as zero",
          usable,
          count -> count.note() != null && count.note().contains(TowerSheets.blankAsZero(species)));
    }
    return notes;
  }

  private static <T> void add(List<String> notes, String what, List<T> items, Predicate<T> test) {
    long found = items.stream().filter(test).count();
    if (found > 0) {
      notes.add(what + ": " + Words.fish(found) + ".");
    }
  }

  private static List<String> estimates(SiteYear report) {
    Map<String, List<String>> speciesOf = new LinkedHashMap<>();
    for (SeasonKey season : report.seasons()) {
      Escapement escapement = Seasons.best(report.workspace(), season);
      escapement.notes().stream()
          .map(QualityNotes::withoutAdvice)
          .forEach(
              note ->
                  speciesOf
                      .computeIfAbsent(note, n -> new ArrayList<>())
                      .add(Words.name(season.species())));
    }
    List<String> notes = new ArrayList<>();
    speciesOf.forEach(
        (note, species) ->
            notes.add(
                (species.size() == report.species().size()
                        ? ""
                        : String.join(" and ", species) + ": ")
                    + note));
    Site site = report.site();
    DayChoices.preferences(report.workspace(), site, report.year())
        .forEach(preference -> notes.add(DayChoices.sentence(preference)));
    for (Stored<DaySource> stored :
        report
            .workspace()
            .store()
            .between(
                DaySource.KIND,
                site.id(),
                site.firstDay(report.year()),
                site.lastDay(report.year()))) {
      DaySource day = stored.value();
      notes.add(
          "%s: a lead set the source to %s. The reason given: %s"
              .formatted(
                  Words.day(day.date()),
                  day.source().name().toLowerCase(Locale.ROOT),
                  day.reason()));
    }
    return notes;
  }

  private static List<String> carcasses(SiteYear report) {
    List<String> notes = new ArrayList<>();
    for (SeasonKey season : report.seasons()) {
      List<Specimen> fish = Carcasses.of(report.workspace().store(), season);
      String name = Words.name(season.species()) + " carcasses ";
      add(notes, name + "of unknown sex", fish, one -> one.sex() == null);
      add(notes, name + "with no length", fish, one -> one.lengthMm() == null);
      add(
          notes,
          name + "whose scales are not yet read",
          fish,
          one -> one.card() != null && one.age() == null);
      add(
          notes,
          name + "whose scales could not be fully read",
          fish,
          one -> one.age() != null && one.age().contains("x"));
      Set<String> places = new HashSet<>();
      add(
          notes,
          name + "at a card and position that another fish has too",
          fish,
          one -> one.card() != null && !places.add(one.card() + "/" + one.position()));
    }
    return notes;
  }

  private static List<String> review(SiteYear report) {
    List<String> notes = new ArrayList<>();
    add(
        notes,
        "Records of this site, of any year, that two devices gave different values and no lead has settled",
        report.workspace().store().conflicts(report.site().id()),
        conflict -> true);
    for (Review.Dismissed each :
        Review.of(report.workspace(), report.site(), report.year()).dismissed()) {
      notes.add(
          "%s, checked by %s (%s): %s"
              .formatted(
                  Words.day(each.finding().date()),
                  each.dismissal().by(),
                  each.dismissal().note(),
                  firstSentence(each.finding().text())));
    }
    return notes;
  }

  /** A finding says what was found, and then what to do. */
  private static String firstSentence(String text) {
    return text.split("(?<=\\.) ", 2)[0];
  }
}
