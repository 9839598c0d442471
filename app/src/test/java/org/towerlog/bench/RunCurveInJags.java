package org.towerlog.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.runcurve.RunCurve;
import org.towerlog.estimates.timing.runcurve.Shape;

/** The run curve sampled by JAGS, from benchmarks/run-curve.jags, with Towerlog's names. */
record RunCurveInJags(Draws draws, double cpuSeconds) {
  private static final int CHAINS = 3;
  private static final Pattern INDEXED = Pattern.compile("(\\w+)(?:\\[(\\d+)(?:,(\\d))?])?");

  /** The days must be those that the model uses: useful years, from day 1 on. */
  static RunCurveInJags sample(Passage days, RunCurve.Form form, int warmup, int draws)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("run-curve");
    try {
      String model =
          Files.readString(
              Path.of(System.getProperty("towerlog.root"), "benchmarks", "run-curve.jags"));
      Matcher shape =
          Pattern.compile(
                  "# +" + form.shape().name().toLowerCase(Locale.ROOT).replace('_', '-') + " +(.*)")
              .matcher(model);
      Files.writeString(
          folder.resolve("curve.jags"),
          model.replace("SHAPE", shape.results().findFirst().orElseThrow().group(1)));
      Files.writeString(folder.resolve("days.R"), data(days, form));
      StringBuilder script =
          new StringBuilder(
              "model in curve.jags\ndata in days.R\ncompile, nchains(" + CHAINS + ")\n");
      for (int chain = 1; chain <= CHAINS; chain++) {
        Files.writeString(folder.resolve("start" + chain), start(days, form, chain));
        script.append("parameters in start%d, chain(%d)\n".formatted(chain, chain));
      }
      script.append("initialize\nupdate " + warmup + "\n");
      Stream.of("mu0", "s_mu", "b0", "s_b", "lag", "mu", "a", "b", "sigma")
          .forEach(name -> script.append("monitor " + name + "\n"));
      Files.writeString(folder.resolve("script"), script + "update " + draws + "\ncoda *\n");
      Process jags =
          new ProcessBuilder("jags", "script")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("log").toFile())
              .start();
      Duration cpu = Duration.ZERO;
      while (!jags.waitFor(50, TimeUnit.MILLISECONDS)) {
        cpu = jags.info().totalCpuDuration().orElse(cpu);
      }
      if (!Files.exists(folder.resolve("CODAindex.txt"))) {
        throw new IllegalStateException(Files.readString(folder.resolve("log")));
      }
      return new RunCurveInJags(read(folder, days, form, draws), cpu.toMillis() / 1000.0);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static String data(Passage days, RunCurve.Form form) {
    List<Integer> years = days.years();
    List<Map.Entry<LocalDate, Double>> all =
        Stream.of(days.own(), days.sister())
            .flatMap(river -> river.fish().entrySet().stream())
            .toList();
    return vector("z", all.stream().map(day -> Math.log1p(day.getValue())))
        + vector(
            "x", all.stream().map(day -> DirectDays.dayOfYear(day.getKey()) - form.dayOne() + 1))
        + vector("year", all.stream().map(day -> years.indexOf(day.getKey().getYear()) + 1))
        + vector(
            "river", IntStream.range(0, all.size()).mapToObj(i -> i < days.own().size() ? 1 : 2))
        + "n <- %d\nyears <- %d\nrivers <- %d\namplitude_variance <- %d\n"
            .formatted(
                all.size(),
                years.size(),
                form.linked() ? 2 : 1,
                form.shape() == Shape.LOG_LOGISTIC ? 100_000 : 20);
  }

  private static String start(Passage days, RunCurve.Form form, int chain) {
    int years = days.years().size();
    int rivers = form.linked() ? 2 : 1;
    double width = new double[] {0.5, 12, 4}[form.shape().ordinal()];
    BiFunction<String, Double, String> matrix =
        (name, value) ->
            "%s <- structure(c(%s), .Dim = c(%d, %d))\n"
                .formatted(
                    name,
                    String.join(",", Collections.nCopies(years * rivers, value.toString())),
                    years,
                    rivers);
    return "\".RNG.name\" <- \"base::Mersenne-Twister\"\n\".RNG.seed\" <- %d\nlag <- 0\ns_mu <- 5\nmu0 <- 25\n"
            .formatted(chain)
        + vector("mu", Collections.nCopies(years, 21 + 2 * chain).stream())
        + vector("b0", Collections.nCopies(rivers, width).stream())
        + vector("s_b", Collections.nCopies(rivers, width / 4).stream())
        + matrix.apply("b", width)
        + matrix.apply("a", form.shape() == Shape.LOG_LOGISTIC ? 150.0 : 6.0)
        + matrix.apply("sigma", 1.0);
  }

  private static String vector(String name, Stream<?> values) {
    return values.map(String::valueOf).collect(Collectors.joining(",", name + " <- c(", ")\n"));
  }

  private static Draws read(Path folder, Passage days, RunCurve.Form form, int draws)
      throws IOException {
    Map<String, Integer> firstLines = new LinkedHashMap<>();
    for (String line : Files.readAllLines(folder.resolve("CODAindex.txt"))) {
      String[] words = line.split(" +");
      name(words[0], days, form)
          .ifPresent(name -> firstLines.put(name, Integer.parseInt(words[1]) - 1));
    }
    List<double[][]> chains = new ArrayList<>();
    for (int chain = 1; chain <= CHAINS; chain++) {
      try (Stream<String> lines = Files.lines(folder.resolve("CODAchain" + chain + ".txt"))) {
        double[] values =
            lines
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .toArray();
        chains.add(
            IntStream.range(0, draws)
                .mapToObj(
                    draw ->
                        firstLines.values().stream()
                            .mapToDouble(first -> values[first + draw])
                            .toArray())
                .toArray(double[][]::new));
      }
    }
    return new Draws(List.copyOf(firstLines.keySet()), chains, 0);
  }

  /** Empty for a parameter that no day bears on. */
  private static Optional<String> name(String written, Passage days, RunCurve.Form form) {
    MatchResult parts = INDEXED.matcher(written).results().findFirst().orElseThrow();
    String name = parts.group(1);
    if (name.equals("lag")) {
      return form.linked() ? Optional.of("sister lag") : Optional.empty();
    }
    if (!Set.of("mu", "a", "b", "sigma").contains(name)) {
      return Optional.of(("2".equals(parts.group(2)) ? "sister " : "") + name);
    }
    int year = days.years().get(Integer.parseInt(parts.group(2)) - 1);
    boolean sister = "2".equals(parts.group(3));
    boolean watched =
        name.equals("mu") || (sister ? days.sister() : days.own()).in(year).size() > 0;
    return watched
        ? Optional.of((sister ? "sister " : "") + name + "[" + year + "]")
        : Optional.empty();
  }
}
