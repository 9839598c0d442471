package org.towerlog.app.escapement.history;

import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.timing.forward.ForwardBacktest;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.ModelChoice;

/**
 * How a season is to be modelled.
 *
 * @param model fills long gaps
 * @param dayOne day 1 of the run curve, in the site's own dates
 * @param standard whether the outlook is the standard one, and not that model's
 */
public record Modelling(Model model, MonthDay dayOne, long seed, boolean standard) {
  /** The default: the correlated model for long gaps, and the standard outlook. */
  public static final String STANDARD = ForwardBacktest.STANDARD;

  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MM-dd", Locale.ROOT);

  /** One model for both the gaps and the outlook. */
  public Modelling(Model model, MonthDay dayOne, long seed) {
    this(model, dayOne, seed, false);
  }

  /** By one of the {@link #codes}. */
  public static Modelling chosen(String code, MonthDay dayOne, long seed) {
    return new Modelling(named(code), dayOne, seed, code.equalsIgnoreCase(STANDARD));
  }

  /** The site's choice. A model that only a later Towerlog knows gives way to the default. */
  public static Modelling of(Workspace workspace, Site site) {
    Optional<ModelChoice> choice = stored(workspace, site).map(Stored::value);
    return chosen(
        choice.flatMap(made -> find(made.model())).map(Model::code).orElse(STANDARD),
        choice.map(ModelChoice::dayOne).orElse(Model.USUAL_DAY_ONE),
        Chains.DEFAULT_SEED);
  }

  public static Optional<Stored<ModelChoice>> stored(Workspace workspace, Site site) {
    return workspace.store().find(ModelChoice.KIND, site.id(), ModelChoice.KEY);
  }

  public static List<String> codes() {
    return Stream.concat(Stream.of(STANDARD), Stream.of(Model.values()).map(Model::code)).toList();
  }

  public String code() {
    return standard ? STANDARD : model.code();
  }

  /** The gap model of this name. Plain {@code normal-curve} is C, which Mueter judged the best. */
  public static Model named(String code) {
    if (code.equalsIgnoreCase(STANDARD)) {
      return Model.DEFAULT;
    }
    return find(code.equalsIgnoreCase("normal-curve") ? Model.NORMAL_CURVE_C.code() : code)
        .orElseThrow(
            () ->
                new Refused(
                    "model",
                    "must be one of " + String.join(", ", codes()) + "; not '" + code + "'."));
  }

  /** Reads a day of the calendar, written as 06-23, or as a whole date whose year is ignored. */
  public static MonthDay day(String field, String text) {
    try {
      return MonthDay.parse(text.replaceFirst("^\\d{4}-", ""), DAY);
    } catch (DateTimeParseException e) {
      throw new Refused(field, "must be a month and a day such as 06-23, not '" + text + "'.");
    }
  }

  public static String written(MonthDay day) {
    return DAY.format(day);
  }

  private static Optional<Model> find(String code) {
    return Stream.of(Model.values())
        .filter(model -> model.code().equalsIgnoreCase(code))
        .findFirst();
  }
}
