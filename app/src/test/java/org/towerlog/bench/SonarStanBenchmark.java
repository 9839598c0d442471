package org.towerlog.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.bench.SonarJagsBenchmark.Run;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.testing.Shared;

/**
 * {@code towerlog sonar fit} on the Salcha's 2024 fish as a cold command, in effective draws of the
 * worst-mixing parameter for each CPU second. Stan samples the same summed-out model, and JAGS the
 * per-fish one. Our time is the whole command's; Stan's leaves out R's start and the compiling.
 */
public final class SonarStanBenchmark {
  private static final String SONAR = SonarJagsBenchmark.FOLDER + "sonar/";
  private static final int RUNS = 5;
  private static final int STAN_CHAINS = 4;

  private SonarStanBenchmark() {}

  /** The argument is the draws of each JAGS chain: 15,000 unless given, and 0 leaves JAGS out. */
  public static void main(String[] args) throws Exception {
    Launcher.prepare();
    List<Double> rates = new ArrayList<>();
    JsonNode fit = null;
    try (Scratch scratch = new Scratch();
        Camp camp = new Camp(scratch.resolve("camp")).withSalcha()) {
      camp.ok("import sonar --site salcha --station gravel", sonar("Salcha Gravel 2024.csv"));
      camp.ok("import sonar --site salcha --station tower", sonar("Salcha Tower 2024.csv"));
      // Each run has a seed of its own, so none finds its fit in the cache.
      for (int seed = 1; seed <= RUNS; seed++) {
        Launcher.Ran ran =
            Launcher.run(
                Launcher.command(
                    camp.folder.path(),
                    "sonar fit --site salcha --year 2024 --format json --seed " + seed,
                    "--priors",
                    sonar("salcha-priors.json")));
        fit = Web.parse(ran.out());
        double worst =
            fit.findValues("effective_size").stream()
                .mapToDouble(JsonNode::asDouble)
                .min()
                .orElseThrow();
        System.out.printf(
            Locale.ROOT,
            "Seed %d: %.0f effective draws in %.2f s%n",
            seed,
            worst,
            ran.cost().cpu());
        rates.add(worst / ran.cost().cpu());
      }
    }
    double ours = rates.stream().sorted().toList().get(RUNS / 2);
    List<String> names = fit.findValuesAsText("parameter");
    Run stan = stan(names);
    for (JsonNode row : fit) {
      Sample theirs = stan.draws().of(row.get("parameter").asText());
      System.out.printf(
          Locale.ROOT,
          "%-28s %9.3f (SD %6.3f)   Stan %9.3f (SD %6.3f)%n",
          row.get("parameter").asText(),
          row.get("mean").asDouble(),
          row.get("sd").asDouble(),
          theirs.mean(),
          theirs.sd());
    }
    stan.print("Stan");
    System.out.printf(
        Locale.ROOT,
        "The cold command: %.0f a second, %.1f times Stan (target: at least 10)%n",
        ours,
        ours / stan.rate());
    int jagsDraws = args.length > 0 ? Integer.parseInt(args[0]) : 15_000;
    if (jagsDraws > 0) {
      Run jags =
          SonarJagsBenchmark.jags(
              SonarJagsBenchmark.fish(), SonarJagsBenchmark.priors(), names, jagsDraws);
      jags.print("JAGS");
      System.out.printf(Locale.ROOT, "The cold command: %.0f times JAGS%n", ours / jags.rate());
    }
  }

  private static Path sonar(String file) {
    return Shared.file(SONAR + file);
  }

  private static Run stan(List<String> names) throws Exception {
    Path root = Path.of(System.getProperty("towerlog.root"));
    try (Scratch scratch = new Scratch()) {
      Files.writeString(
          scratch.resolve("data.R"),
          SonarJagsBenchmark.data(SonarJagsBenchmark.fish(), SonarJagsBenchmark.priors()));
      Launcher.run(
          List.of(
              "Rscript",
              root.resolve("benchmarks/sonar-stan.R").toString(),
              root.resolve("benchmarks/sonar-summed-out.stan").toString(),
              Files.createDirectories(root.resolve("target")).resolve("sonar-stan.rds").toString(),
              scratch.resolve("data.R").toString(),
              scratch.resolve("draws").toString()));
      List<String> lines = Files.readAllLines(scratch.resolve("draws"));
      int length = (lines.size() - 1) / STAN_CHAINS;
      List<double[][]> chains =
          IntStream.range(0, STAN_CHAINS)
              .mapToObj(
                  chain ->
                      lines.subList(1 + chain * length, 1 + (chain + 1) * length).stream()
                          .map(
                              line ->
                                  Stream.of(line.split(" "))
                                      .mapToDouble(Double::parseDouble)
                                      .toArray())
                          .toArray(double[][]::new))
              .toList();
      return new Run(new Draws(names, chains, 0), Double.parseDouble(lines.get(0)));
    }
  }
}
