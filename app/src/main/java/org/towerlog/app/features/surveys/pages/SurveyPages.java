package org.towerlog.app.features.surveys.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.features.surveys.Surveys;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Stored;
import org.towerlog.store.surveys.AerialCount;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.surveys.MileRows;
import org.towerlog.ui.surveys.RecordForm;

/** The list of a season's boat and aerial surveys, and their forms. */
public final class SurveyPages {
  private static final int FIRST_MILES = 6;

  private SurveyPages() {}

  public static void list(Request request) {
    SeasonKey season = SurveyTab.season(request);
    List<Surveys.Line> lines = Surveys.lines(request.workspace(), season);
    List<View> boat = new ArrayList<>(SurveyViews.boat(lines, season, true));
    Surveys.boat(request.workspace().store(), season)
        .forEach(s -> boat.add(SurveyViews.miles(s.value())));
    SurveyTab.COUNTS.show(
        request,
        season,
        List.of(
            section(
                "From a boat",
                boat,
                new Link("Add a boat survey", Urls.page(season, "surveys/boat"))),
            section(
                "From the air",
                SurveyViews.aerial(lines, season, true),
                new Link("Add an aerial count", Urls.page(season, "surveys/aerial")))));
  }

  private static Card section(String heading, List<View> parts, Link add) {
    return new Card(
        heading,
        parts.isEmpty() ? List.of(new Paragraph("None this season.")) : parts,
        List.of(add));
  }

  public static void boat(Request request) {
    SeasonKey season = SurveyTab.season(request);
    Optional<Stored<BoatSurvey>> opened = RecordEdits.opened(request, BoatSurvey.KIND);
    Optional<BoatSurvey> survey = opened.map(Stored::value);
    RecordForm form =
        RecordEdits.form(
            request,
            season,
            opened,
            survey
                .map(s -> s.date().toString())
                .orElse(SurveyTab.todayIn(request.workspace(), season)),
            List.of(
                RecordEdits.text("crew", "Crew", survey.map(BoatSurvey::crew).orElse(null)),
                RecordEdits.text("note", "Note", survey.map(BoatSurvey::note).orElse(null))),
            new MileRows(survey.map(SurveyPages::typed).orElseGet(() -> usualMiles(request))),
            SurveyTab.COUNTS);
    SurveyTab.COUNTS.show(request, season, List.of(new Card("Boat survey", List.of(form))));
  }

  private static List<MileRows.Mile> typed(BoatSurvey survey) {
    return survey.miles().stream()
        .map(
            m ->
                new MileRows.Mile(
                    RecordEdits.exact(m.mile()),
                    RecordEdits.exact(m.live()),
                    RecordEdits.exact(m.dead())))
        .toList();
  }

  /** The miles of the site's last survey. */
  private static List<MileRows.Mile> usualMiles(Request request) {
    List<Stored<BoatSurvey>> all =
        request.workspace().store().all(BoatSurvey.KIND, request.site().id());
    Stream<? extends Number> miles =
        all.isEmpty()
            ? IntStream.rangeClosed(1, FIRST_MILES).boxed()
            : all.get(all.size() - 1).value().miles().stream().map(BoatSurvey.Mile::mile);
    return miles.map(mile -> new MileRows.Mile(RecordEdits.exact(mile), "", "")).toList();
  }

  public static void saveBoat(Request request) {
    Values form = request.form();
    Optional<BoatSurvey> saved =
        RecordEdits.post(
            request,
            BoatSurvey.KIND,
            () ->
                new BoatSurvey(
                    date(request),
                    request.season().species(),
                    miles(request),
                    form.optional("crew"),
                    form.optional("note")));
    done(request, saved.map(BoatSurvey::date));
  }

  private static List<BoatSurvey.Mile> miles(Request request) {
    List<BoatSurvey.Mile> miles = new ArrayList<>();
    for (int i = 0; i < request.http().formParams("mile").size(); i++) {
      int index = i;
      Values row =
          new Values(
              name ->
                  request.http().formParams(name).stream().skip(index).findFirst().orElse(null));
      try {
        if (row.has("live") || row.has("dead")) {
          miles.add(
              new BoatSurvey.Mile(
                  row.decimal("mile"), row.whole("live"), row.optionalWhole("dead")));
        }
      } catch (Refused refused) {
        throw new Refused("Row " + (i + 1) + ": " + refused.getMessage());
      }
    }
    return miles;
  }

  public static void aerial(Request request) {
    SeasonKey season = SurveyTab.season(request);
    Optional<Stored<AerialCount>> opened = RecordEdits.opened(request, AerialCount.KIND);
    Optional<AerialCount> count = opened.map(Stored::value);
    List<String> grades =
        Stream.concat(
                Stream.of(""), Stream.of(AerialCount.Grade.values()).map(AerialCount.Grade::word))
            .toList();
    RecordForm form =
        RecordEdits.form(
            request,
            season,
            opened,
            count
                .map(c -> c.date().toString())
                .orElse(SurveyTab.todayIn(request.workspace(), season)),
            List.of(
                RecordEdits.number(
                    "fish",
                    "Fish seen",
                    "Live and dead.",
                    count.map(AerialCount::fish).orElse(null)),
                FormField.choice("grade", "Grade", grades)
                    .holding(count.map(c -> c.grade().word()).orElse("")),
                RecordEdits.text("crew", "Observer", count.map(AerialCount::crew).orElse(null)),
                RecordEdits.text("note", "Note", count.map(AerialCount::note).orElse(null))),
            null,
            SurveyTab.COUNTS);
    SurveyTab.COUNTS.show(request, season, List.of(new Card("Aerial count", List.of(form))));
  }

  public static void saveAerial(Request request) {
    done(
        request,
        RecordEdits.post(request, AerialCount.KIND, () -> aerialCount(request))
            .map(AerialCount::date));
  }

  private static AerialCount aerialCount(Request request) {
    Values form = request.form();
    Require.present("grade", form.optional("grade"));
    return new AerialCount(
        date(request),
        request.season().species(),
        form.whole("fish"),
        form.choice("grade", AerialCount.Grade.GOOD),
        form.optional("crew"),
        form.optional("note"));
  }

  private static LocalDate date(Request request) {
    return SurveyTab.past(request.workspace(), request.site(), request.form().date("date"));
  }

  private static void done(Request request, Optional<LocalDate> saved) {
    SeasonKey asked = request.season();
    int year = saved.map(asked.site()::seasonOf).orElse(asked.year());
    request.done(
        saved.isPresent() ? "The survey is saved." : "The survey is deleted.",
        SurveyTab.COUNTS.url(new SeasonKey(asked.site(), year, asked.species())));
  }
}
