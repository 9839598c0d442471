package org.towerlog.bench;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.towerlog.app.features.timing.imports.HistorySheet;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.sampling.Mixing;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.estimates.timing.runcurve.RunCurve;
import org.towerlog.estimates.timing.runcurve.Shape;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.testing.Shared;

/**
 * The run curve on all Salcha Chinook years, beside JAGS: effective samples of the worst-mixing
 * parameter per second of CPU, warm-up and compilation included, and how well the two agree.
 *
 * <p>With the argument {@code reference} it instead prints JAGS's posteriors as the CSV that the
 * run curve's tests compare with.
 */
public final class RunCurveBenchmark {
  private static final int DAY_ONE = DirectDays.dayOfYear(Model.USUAL_DAY_ONE.atYear(2001));
  private static final double TARGET = 50;

  private RunCurveBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Passage both =
        new Passage(history("Salcha"), history("Chena"))
            .usefulYears(RunCurve.YEARS_NEEDED, "run-curve");
    Passage salcha = new Passage(both.own(), DirectDays.NONE);
    RunCurve.Form plain = new RunCurve.Form(Shape.LOGNORMAL, false, DAY_ONE);
    if (List.of(args).contains("reference")) {
      System.out.println("shape,linked,last_year,parameter,mean,sd,effective_size");
      reference(salcha, plain, 2023);
      reference(salcha, new RunCurve.Form(Shape.EXTREME_VALUE, false, DAY_ONE), 2002);
      reference(salcha, new RunCurve.Form(Shape.LOG_LOGISTIC, false, DAY_ONE), 2002);
      reference(both, new RunCurve.Form(Shape.LOGNORMAL, true, DAY_ONE), 2002);
      return;
    }
    double before = cpuSeconds();
    Draws ours =
        RunCurve.posterior(salcha, plain, new Chains(3, 1000, 10_000, Chains.DEFAULT_SEED));
    double seconds = cpuSeconds() - before;
    RunCurveInJags jags = RunCurveInJags.sample(salcha, plain, 1000, 3000);
    double ratio = rate("Towerlog", ours, seconds) / rate("JAGS", jags.draws(), jags.cpuSeconds());
    System.out.printf(
        Locale.ROOT,
        "Ratio %.0f; target at least %.0f: %s%n",
        ratio,
        TARGET,
        ratio >= TARGET ? "met" : "missed");
    agreement(ours, jags.draws());
  }

  private static double rate(String name, Draws draws, double seconds) {
    Mixing worst = draws.convergence().worstEffectiveSize();
    System.out.printf(
        Locale.ROOT,
        "%-8s %6.1f s, effective size %5.0f for %s: %.1f a second%n",
        name,
        seconds,
        worst.effectiveSize(),
        worst.parameter(),
        worst.effectiveSize() / seconds);
    return worst.effectiveSize() / seconds;
  }

  private static void agreement(Draws ours, Draws jags) {
    Map<String, Double> errors = new HashMap<>();
    for (Draws draws : List.of(ours, jags)) {
      draws
          .convergence()
          .parameters()
          .forEach(
              p ->
                  errors.merge(
                      p.parameter(),
                      draws.of(p.parameter()).variance() / p.effectiveSize(),
                      Double::sum));
    }
    double[] z =
        ours.names().stream()
            .mapToDouble(
                name ->
                    Math.abs(ours.of(name).mean() - jags.of(name).mean())
                        / Math.sqrt(errors.get(name)))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%d posterior means differ by %.2f Monte Carlo SEs (root mean square), and at most %.2f%n",
        z.length,
        Math.sqrt(Arrays.stream(z).map(x -> x * x).average().orElseThrow()),
        Arrays.stream(z).max().orElseThrow());
  }

  private static void reference(Passage days, RunCurve.Form form, int lastYear)
      throws IOException, InterruptedException {
    Draws draws =
        RunCurveInJags.sample(days.only(date -> date.getYear() <= lastYear), form, 1000, 6000)
            .draws();
    for (Mixing parameter : draws.convergence().parameters()) {
      Sample sample = draws.of(parameter.parameter());
      System.out.printf(
          Locale.ROOT,
          "%s,%s,%d,%s,%.5f,%.5f,%.0f%n",
          form.shape(),
          form.linked(),
          lastYear,
          parameter.parameter(),
          sample.mean(),
          sample.sd(),
          parameter.effectiveSize());
    }
  }

  static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }

  static DirectDays history(String river) {
    Site site =
        new Site(
            "river",
            river,
            ZoneOffset.UTC,
            List.of("chinook"),
            Map.of(),
            Protocol.STANDARD,
            List.of(),
            null,
            Site.NEW_YEAR);
    InputFile file =
        InputFile.read(
            Shared.file(
                "field-data/chena-salcha-2024/history/" + river + "King_historic_runtiming.csv"));
    NavigableMap<LocalDate, Double> fish = new TreeMap<>();
    for (DailyHistory year :
        HistorySheet.read(file, Hints.NONE, site, "chinook", LocalDate.of(2024, 1, 1))
            .years("chinook")) {
      year.days().entrySet().stream()
          .filter(day -> day.getValue().direct())
          .forEach(day -> fish.put(day.getKey(), day.getValue().fish()));
    }
    return new DirectDays(fish);
  }
}
