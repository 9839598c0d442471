package org.towerlog.app.features.surveys.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.features.surveys.CompositionReport;
import org.towerlog.app.features.surveys.Correction;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.composition.Group;
import org.towerlog.estimates.composition.SampleTarget;
import org.towerlog.estimates.composition.Sex;
import org.towerlog.store.Store;
import org.towerlog.store.surveys.Sampling;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.kit.Together;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.surveys.RecordForm;

/** A season's composition, and the form for the sample target and the correction. */
public final class CompositionPages {
  private static final String HOW =
      "Sex comes from all sexed fish, and age within each sex from its aged fish. A share p of n fish"
          + " has the variance p(1 − p)/(n − 1). The share of an age is its share within the sex times the"
          + " sex's share, and its fish are that times the escapement. Each product xy has Goodman's variance,"
          + " x²V(y) + y²V(x) − V(x)V(y). Age 1.3 is one winter in fresh water and three at sea: a 5-year-old.";

  private CompositionPages() {}

  public static void show(Request request) {
    SeasonKey season = SurveyTab.season(request);
    Link settings =
        new Link("Set the target and the correction", Urls.page(season, "surveys/sampling"));
    List<View> parts;
    try {
      parts =
          SeasonSample.of(request.workspace(), season)
              .map(CompositionPages::results)
              .orElseGet(() -> empty(season));
    } catch (CannotEstimate e) {
      parts = List.of(new Notice(Tone.BAD, String.valueOf(e.getMessage())));
    }
    Card how = new Card("How this is worked out", List.of(new Paragraph(HOW)), List.of(settings));
    SurveyTab.COMPOSITION.show(
        request, season, Stream.concat(parts.stream(), Stream.of(how)).toList());
  }

  private static List<View> results(SeasonSample sample) {
    List<View> views = new ArrayList<>();
    views.add(
        Together.figures(Stream.of(Sex.FEMALE, Sex.MALE).map(sex -> figure(sample, sex)).toList()));
    views.addAll(CompositionViews.of(sample));
    return List.of(new Card("Sex, age and length", views));
  }

  private static Figure figure(SeasonSample sample, Sex sex) {
    Group group = sample.composition().sex(sex);
    Estimate share = group.share();
    Estimate fish = group.escapement();
    return new Figure(
        sex == Sex.MALE ? "Males" : "Females",
        Words.percent(CompositionReport.value(share)),
        fish == null
            ? "of the run"
            : Words.fish(fish.value()) + " fish, SE " + Words.fish(fish.se()),
        null);
  }

  private static List<View> empty(SeasonKey season) {
    return List.of(
        new Card(
            "Sex, age and length",
            List.of(new Paragraph("This season has no carcasses yet.")),
            List.of(
                new Link("Enter carcasses", SurveyTab.CARCASSES.url(season)),
                SurveyTab.importLink("Import a file", season.site(), "carcasses"))));
  }

  public static void sampling(Request request) {
    SeasonKey season = SurveyTab.season(request);
    Store store = request.workspace().store();
    Sampling now = Correction.of(store, season.site(), season.species()).sampling();
    List<FormField> fields =
        List.of(
            RecordEdits.number(
                "target",
                "Carcasses wanted",
                SampleTarget.USUAL
                    + " puts age shares within 6 points, 95% of the time, with 15% of scales unreadable.",
                now.target()),
            RecordEdits.number(
                "ratio",
                "Correction",
                "The true share of females over their share among carcasses. 1 is none.",
                now.ratio()),
            RecordEdits.number(
                "variance", "Its variance", "0 if there is no correction.", now.variance()));
    RecordForm form =
        RecordEdits.form(
            request,
            season,
            store.find(Sampling.KIND, season.site().id(), season.species()),
            null,
            fields,
            null,
            SurveyTab.COMPOSITION);
    SurveyTab.COMPOSITION.show(
        request, season, List.of(new Card("Target and correction, for every year", List.of(form))));
  }

  public static void saveSampling(Request request) {
    SeasonKey season = request.season();
    Values form = request.form();
    RecordEdits.post(
        request,
        Sampling.KIND,
        () ->
            new Sampling(
                season.species(),
                form.whole("target"),
                form.decimal("ratio"),
                form.decimal("variance")));
    request.done("The target and the correction are saved.", SurveyTab.COMPOSITION.url(season));
  }
}
