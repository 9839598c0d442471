package org.towerlog.estimates.timing.models;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a model or a simple rule did on one task. Errors are shares of each year's observed total,
 * and each figure is a mean over the trials that were answered, or null if there is none.
 *
 * @param refused the trials for which the model gave a reason and no number
 * @param bias the mean signed error; above zero when answers run high
 * @param coverage the share of 90% intervals that held the truth
 * @param intervalScore the interval's width plus 20 times any miss; lower is better
 */
public record Score(
    Task task,
    String model,
    int answered,
    int refused,
    @Nullable Double meanAbsoluteError,
    @Nullable Double bias,
    @Nullable Double coverage,
    @Nullable Double intervalScore) {

  static Score of(Task task, String model, List<Trial.Mark> all) {
    List<Trial.Mark> marks =
        all.stream()
            .filter(mark -> mark.task().equals(task) && mark.model().equals(model))
            .toList();
    List<Double> errors = marks.stream().map(Trial.Mark::error).filter(Objects::nonNull).toList();
    return new Score(
        task,
        model,
        errors.size(),
        marks.size() - errors.size(),
        mean(errors.stream().map(Math::abs)),
        mean(errors.stream()),
        mean(
            marks.stream()
                .map(Trial.Mark::covered)
                .filter(Objects::nonNull)
                .map(hit -> hit ? 1.0 : 0.0)),
        mean(marks.stream().map(Trial.Mark::score).filter(Objects::nonNull)));
  }

  private static @Nullable Double mean(Stream<Double> values) {
    OptionalDouble mean = values.mapToDouble(Double::doubleValue).average();
    return mean.isPresent() ? mean.getAsDouble() : null;
  }
}
