package org.towerlog.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.escapement.sonar.PriorsFile;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.sampling.Mixing;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.sonar.CountedFish;
import org.towerlog.estimates.sonar.LengthPrior;
import org.towerlog.estimates.sonar.Mixture;
import org.towerlog.estimates.sonar.Priors;
import org.towerlog.estimates.sonar.SonarCounts;
import org.towerlog.testing.Shared;

/**
 * Effective samples a processor second for the worst-mixing parameter, beside JAGS running the
 * per-fish model of benchmarks/sonar-per-fish.jags on the 895 Salcha fish of 2024. Both times
 * include warm-up, and both sets of draws go through the same estimate of effective size.
 */
public final class SonarJagsBenchmark {
  static final String FOLDER = "field-data/chena-salcha-2024/";
  private static final int JAGS_CHAINS = 2;
  private static final int JAGS_WARMUP = 1000;

  /** In the order of our own parameters. */
  private static final List<String> MONITORED =
      List.of("mu", "spread", "maleShare", "sigma", "c0", "c1");

  record Run(Draws draws, double seconds) {
    double rate() {
      return draws.convergence().worstEffectiveSize().effectiveSize() / seconds;
    }

    void print(String name) {
      Mixing worst = draws.convergence().worstEffectiveSize();
      System.out.printf(
          "%s: %.0f effective draws of %s in %.2f s, %.2f a second%n",
          name, worst.effectiveSize(), worst.parameter(), seconds, rate());
    }
  }

  private SonarJagsBenchmark() {}

  /** The argument is the draws of each JAGS chain: 15,000 unless given. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Priors priors = priors();
    List<CountedFish> fish = fish();

    Run first = ours(fish, priors, 1);
    Run refit =
        IntStream.rangeClosed(2, 8)
            .mapToObj(seed -> ours(fish, priors, seed))
            .sorted(Comparator.comparingDouble(Run::rate))
            .toList()
            .get(3);
    Run jags =
        jags(
            fish,
            priors,
            first.draws().names(),
            args.length > 0 ? Integer.parseInt(args[0]) : 15_000);
    for (String name : first.draws().names()) {
      Sample a = first.draws().of(name);
      Sample b = jags.draws().of(name);
      System.out.printf(
          "%-28s %9.3f (SD %6.3f)   JAGS %9.3f (SD %6.3f)%n",
          name, a.mean(), a.sd(), b.mean(), b.sd());
    }
    jags.print("JAGS");
    first.print("First fit, with the Java compiler's time");
    refit.print("Refit, the median of seven");
    System.out.printf(
        "Ratio to JAGS: first fit %.0f, refit %.0f (target 300, aim 1,000)%n",
        first.rate() / jags.rate(), refit.rate() / jags.rate());
  }

  static Priors priors() throws IOException {
    return PriorsFile.parse(
        "priors", Files.readString(Shared.file(FOLDER + "sonar/salcha-priors.json")));
  }

  static List<CountedFish> fish() {
    return Shared.rows(FOLDER + "expected/agency/salcha-sonar-fish-probabilities.csv").stream()
        .map(
            row ->
                new CountedFish(
                    SonarCoverageBenchmark.STATION,
                    LocalDate.parse(row.get("date")).atStartOfDay(),
                    LocalDate.parse(row.get("date")).getDayOfYear(),
                    Integer.parseInt(row.get("length_mm")),
                    1))
        .filter(one -> one.lengthMm() >= SonarCounts.USUAL_SHORTEST_MM)
        .toList();
  }

  private static Run ours(List<CountedFish> fish, Priors priors, long seed) {
    ForkJoinPool oneCore = new ForkJoinPool(1);
    double before = SonarScalingBenchmark.processorSeconds();
    Draws draws = oneCore.submit(() -> Mixture.fit(fish, priors, seed).draws()).join();
    oneCore.shutdown();
    return new Run(draws, SonarScalingBenchmark.processorSeconds() - before);
  }

  static Run jags(List<CountedFish> fish, Priors priors, List<String> names, int draws)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("sonar-jags");
    try {
      Files.copy(
          Path.of(System.getProperty("towerlog.root"), "benchmarks", "sonar-per-fish.jags"),
          folder.resolve("model.jags"));
      Files.writeString(folder.resolve("data.R"), data(fish, priors));
      Files.writeString(folder.resolve("run.cmd"), script(folder, priors, draws));
      Process jags =
          new ProcessBuilder("jags", "run.cmd")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("log").toFile())
              .start();
      double seconds = 0;
      while (!jags.waitFor(100, TimeUnit.MILLISECONDS)) {
        seconds =
            Math.max(
                seconds,
                Stream.concat(Stream.of(jags.toHandle()), jags.descendants())
                    .mapToDouble(
                        p -> p.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1000.0)
                    .sum());
      }
      if (!Files.exists(folder.resolve("CODAchain1.txt"))) {
        throw new IOException("JAGS failed:\n" + Files.readString(folder.resolve("log")));
      }
      return new Run(coda(folder, names, draws), seconds);
    } finally {
      for (File file : folder.toFile().listFiles()) {
        Files.delete(file.toPath());
      }
      Files.delete(folder);
    }
  }

  private static String script(Path folder, Priors priors, int draws) throws IOException {
    StringBuilder script =
        new StringBuilder(
            "model in model.jags\ndata in data.R\ncompile, nchains(" + JAGS_CHAINS + ")\n");
    for (int chain = 1; chain <= JAGS_CHAINS; chain++) {
      Files.writeString(
          folder.resolve("start" + chain + ".R"),
          "\".RNG.name\" <- \"base::Mersenne-Twister\"\n\".RNG.seed\" <- %d\nc0 <- %s\nc1 <- %s\nsigma <- 50\n"
              .formatted(chain, priors.calibration().meanSonar(), priors.calibration().slope()));
      script.append("parameters in start%d.R, chain(%d)\n".formatted(chain, chain));
    }
    script.append("initialize\nupdate " + JAGS_WARMUP + "\n");
    MONITORED.forEach(name -> script.append("monitor " + name + "\n"));
    return script + "update " + draws + "\ncoda *\nexit\n";
  }

  static String data(List<CountedFish> fish, Priors priors) {
    List<LengthPrior> lengths =
        List.of(
            priors.first().male(),
            priors.first().female(),
            priors.second().male(),
            priors.second().female());
    var tethered = Shared.rows(FOLDER + "sonar/tethered-fish.csv");
    return vector("muPrior", lengths, LengthPrior::mean)
        + vector("muSe", lengths, LengthPrior::meanSe)
        + vector("spreadPrior", lengths, LengthPrior::sd)
        + vector("spreadSe", lengths, LengthPrior::sdSe)
        + vector("tetheredTrue", tethered, row -> row.get("true_length_mm"))
        + vector("tetheredSonar", tethered, row -> row.get("sonar_length_mm"))
        + vector("sonarLength", fish, CountedFish::lengthMm)
        + vector("chance", fish, one -> priors.mix().chanceOn(one.day()))
        + "centre <- "
        + priors.calibration().meanTrue()
        + "\n";
  }

  private static <T> String vector(String name, List<T> rows, Function<T, Object> value) {
    return rows.stream()
        .map(value)
        .map(Object::toString)
        .collect(Collectors.joining(", ", name + " <- c(", ")\n"));
  }

  /** A CODA file holds each parameter's draws in turn, one to a line after its iteration. */
  private static Draws coda(Path folder, List<String> names, int draws) throws IOException {
    List<double[][]> chains = new ArrayList<>();
    for (int chain = 1; chain <= JAGS_CHAINS; chain++) {
      List<String> lines = Files.readAllLines(folder.resolve("CODAchain" + chain + ".txt"));
      double[][] rows = new double[draws][names.size()];
      for (int i = 0; i < lines.size(); i++) {
        rows[i % draws][i / draws] = Double.parseDouble(lines.get(i).strip().split("\\s+")[1]);
      }
      chains.add(rows);
    }
    return new Draws(names, chains, 0);
  }
}
