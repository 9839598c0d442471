package org.towerlog.app.escapement.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.Supplied;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.ui.Words;

/** A model's part in a season. */
public final class ModelledDays {
  private record Asked(SeasonKey key, Modelling modelling, List<LocalDate> gaps) {}

  private record Gaps(ModelInputs inputs, List<LocalDate> dates, Passage seen) {}

  private ModelledDays() {}

  /** The season's gaps as the site's model fills them. It is asked only when there are gaps. */
  public static Supplied of(Workspace workspace, SeasonKey key, Season season) {
    return of(workspace, key, season, Modelling.of(workspace, key.site()));
  }

  /** The gaps as the given model fills them; if it cannot, no days and its reason. */
  public static Supplied of(
      Workspace workspace, SeasonKey key, Season season, Modelling modelling) {
    ModelInputs inputs = ModelInputs.of(workspace, key, modelling);
    return workspace
        .cache()
        .fit(
            new Asked(key, modelling, season.gaps()),
            new Gaps(inputs, season.gaps(), inputs.seen(season)),
            ModelledDays::fill);
  }

  /** Joint draws of those of the season's gaps that the model reaches. */
  public static Prediction predict(ModelInputs inputs, Season season) {
    return predict(new Gaps(inputs, season.gaps(), inputs.seen(season)));
  }

  private static Prediction predict(Gaps gaps) {
    GapModel model = gaps.inputs().model();
    List<LocalDate> reached = gaps.dates().stream().filter(model::reaches).toList();
    if (reached.isEmpty()) {
      throw new CannotEstimate("No other year was watched near those dates.");
    }
    return model.predict(gaps.seen(), reached, gaps.inputs().modelling().seed());
  }

  private static Supplied fill(Gaps gaps) {
    try {
      Prediction prediction = predict(gaps);
      Sample sum = prediction.sum();
      List<String> notes = new ArrayList<>();
      notes.add(
          "The %s model fills %s with %s fish (90%% interval %s)."
              .formatted(
                  gaps.inputs().modelling().model().code(),
                  Words.days(prediction.dates()),
                  Words.fish(sum.median()),
                  Words.range(sum.percentile(5), sum.percentile(95))));
      notes.addAll(prediction.cautions());
      List<LocalDate> left =
          gaps.dates().stream().filter(date -> !prediction.dates().contains(date)).toList();
      if (!left.isEmpty()) {
        notes.add(
            "It does not fill "
                + Words.days(left)
                + ": no other year was watched near those dates.");
      }
      return new Supplied(prediction.days(), List.copyOf(notes));
    } catch (CannotEstimate e) {
      return new Supplied(
          JointDays.NONE, List.of("The long gaps are not filled. " + ModelInputs.explain(e)));
    }
  }
}
