package org.towerlog.estimates.timing.forward;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.timing.outlook.Likely;

/**
 * How a model or the regression did on some trials. Each figure is a mean over those that it
 * answered, or null if there is none.
 *
 * @param miss abs(log((outlook + 10) / (truth + 10)))
 * @param bias the same with its sign; above zero when outlooks run high
 * @param coverage the share of 90% intervals that held the truth
 * @param intervalScore on that log scale, the interval's width plus 20 times any miss
 */
public record ForwardScore(
    int answered,
    int refused,
    @Nullable Double miss,
    @Nullable Double bias,
    @Nullable Double coverage,
    @Nullable Double intervalScore) {

  /**
   * An answer to a trial.
   *
   * @param outlook null when the model gave a reason and no number
   */
  public record Answer(
      String model, double share, double truth, @Nullable Likely<Double> outlook) {}

  /** An outlook's errors on the log scale. */
  private record Errors(double lower, double median, double upper) {
    double outside() {
      return Math.max(0, Math.max(lower, -upper));
    }
  }

  public static ForwardScore of(List<Answer> answers) {
    List<Errors> errors =
        answers.stream()
            .<Errors>mapMulti(
                (answer, to) -> {
                  Likely<Double> outlook = answer.outlook();
                  double truth = ForwardTrial.log(answer.truth());
                  if (outlook != null) {
                    to.accept(
                        new Errors(
                            ForwardTrial.log(outlook.lower()) - truth,
                            ForwardTrial.log(outlook.median()) - truth,
                            ForwardTrial.log(outlook.upper()) - truth));
                  }
                })
            .toList();
    return new ForwardScore(
        errors.size(),
        answers.size() - errors.size(),
        mean(errors, error -> Math.abs(error.median())),
        mean(errors, Errors::median),
        mean(errors, error -> error.outside() == 0 ? 1 : 0),
        mean(errors, error -> error.upper() - error.lower() + 20 * error.outside()));
  }

  private static @Nullable Double mean(List<Errors> errors, ToDoubleFunction<Errors> figure) {
    OptionalDouble mean = errors.stream().mapToDouble(figure).average();
    return mean.isPresent() ? mean.getAsDouble() : null;
  }
}
