package org.towerlog.app.features.timing.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.outlook.Forecasts;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.store.Stored;
import org.towerlog.store.timing.PreseasonForecast;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Folded;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Paragraph;

/** The season's preseason forecast: its effect on the outlook, and the forms that change it. */
public final class ForecastCard {
  private record Row(String name, Sample escapement) {}

  private ForecastCard() {}

  /** Figures in the address, as the stock pages link with, open the form and fill it in. */
  static Card of(Request request, SeasonKey key, @Nullable SeasonOutlook season) {
    Stored<PreseasonForecast> stored =
        Forecasts.find(request.workspace().store(), key).orElse(null);
    List<View> parts = new ArrayList<>();
    if (season != null && season.prior() != null) {
      parts.add(effect(season, season.prior()));
    } else if (season != null && stored != null) {
      parts.add(
          new Paragraph("Only the standard model uses it, and this site has chosen another."));
    }
    if (request.visitor().may(Access.WRITE)) {
      View form = form(request, key, stored);
      parts.add(
          request.query().has("estimate")
              ? form
              : new Folded(stored == null ? "Enter a forecast" : "Change the forecast", form));
      if (stored != null) {
        parts.add(
            new Folded(
                "Remove the forecast",
                new ActionForm(
                    Urls.page(key, "outlook/forecast/remove"),
                    List.of(LeadPin.field(request)),
                    Map.of(),
                    "Remove",
                    false)));
      }
    }
    return new Card("forecast", "Preseason forecast", text(stored), parts, List.of());
  }

  public static void save(Request request) {
    LeadPin.require(request);
    SeasonKey key = request.season();
    Values form = request.form();
    PreseasonForecast forecast =
        new PreseasonForecast(
            key.year(),
            key.species(),
            form.whole("estimate"),
            form.whole("lower90"),
            form.whole("upper90"),
            form.optional("source"));
    request.edit(
        edit ->
            edit.save(PreseasonForecast.KIND, key.site().id(), forecast, form.optional("version")));
    request.done("The forecast is saved.", Urls.page(key, "outlook"));
  }

  public static void remove(Request request) {
    LeadPin.require(request);
    Forecasts.remove(request.workspace(), request.season(), request.author());
    request.done("The forecast is removed.", Urls.page(request.season(), "outlook"));
  }

  private static String text(@Nullable Stored<PreseasonForecast> stored) {
    if (stored == null) {
      return "There is none, so the outlook starts from the size of recent years.";
    }
    String source = stored.value().source();
    return "The forecast is %s. The outlook starts from it, and follows the counts more as the run goes on.%s"
        .formatted(Forecasts.describe(stored.value()), source == null ? "" : " Source: " + source);
  }

  private static DataTable effect(SeasonOutlook season, SeasonOutlook.Prior prior) {
    DataTable.Builder<Row> table =
        DataTable.of(
                "Its effect on the outlook",
                List.of(
                    new Row("With it", season.outlook().escapement()),
                    new Row("Without it", prior.without())))
            .text("Outlook", Row::name)
            .number("Likely final", row -> OutlookCards.rough(row.escapement().median()))
            .number("90% interval", row -> OutlookCards.interval(row.escapement()));
    Interval goal = season.key().goal();
    if (goal != null) {
      table.number(
          "Reaches the goal",
          row -> OutlookCards.chance(row.escapement().shareAtLeast(goal.lower())));
    }
    return table.build();
  }

  private static ActionForm form(
      Request request, SeasonKey key, @Nullable Stored<PreseasonForecast> stored) {
    Map<String, Object> saved =
        stored == null
            ? Map.of()
            : Map.of(
                "estimate", stored.value().estimate(),
                "lower90", stored.value().lower90(),
                "upper90", stored.value().upper90(),
                "source", Objects.requireNonNullElse(stored.value().source(), ""));
    Function<FormField, View> filled =
        field ->
            field.holding(
                Objects.requireNonNullElse(
                    request.query().optional(field.name()),
                    saved.getOrDefault(field.name(), "").toString()));
    return new ActionForm(
        Urls.page(key, "outlook/forecast"),
        List.of(
            filled.apply(number("estimate", "Fish expected", "Past this site, after any harvest")),
            filled.apply(number("lower90", "At least", "Bottom of the 90% interval")),
            filled.apply(number("upper90", "At most", "Top of the 90% interval")),
            filled.apply(FormField.of(FormField.Type.TEXT, "source", "Source", "Optional")),
            LeadPin.field(request)),
        Map.of("version", stored == null ? "" : stored.version()),
        "Save the forecast",
        true);
  }

  private static FormField number(String name, String label, String hint) {
    return FormField.of(FormField.Type.NUMBER, name, label, hint);
  }
}
