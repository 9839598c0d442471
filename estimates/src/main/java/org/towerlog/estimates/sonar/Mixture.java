package org.towerlog.estimates.sonar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.sampling.Nuts;

/** The Bayesian mixture of two species' lengths, fitted to a season's counted fish. */
public final class Mixture {
  private final Priors priors;
  private final List<SonarType> types;
  private final List<LengthTable> tables = new ArrayList<>();
  private final int[] typeOfFish;
  private final int[] cellOfFish;
  private final Draws draws;

  /** Samples the posterior. There must be at least one fish. */
  Mixture(List<CountedFish> fish, Priors priors, Nuts sampler) {
    if (fish.isEmpty()) {
      throw new CannotEstimate("The sonar has no counted fish to split between species.");
    }
    this.priors = priors;
    types = fish.stream().map(one -> one.station().type()).distinct().sorted().toList();
    for (SonarType type : types) {
      tables.add(
          new LengthTable(fish.stream().filter(one -> one.station().type() == type).toList()));
    }
    typeOfFish = fish.stream().mapToInt(one -> types.indexOf(one.station().type())).toArray();
    cellOfFish = new int[fish.size()];
    Arrays.setAll(cellOfFish, i -> tables.get(typeOfFish[i]).cellOf(fish.get(i)));
    List<String> names = Parameters.names(priors, types);
    draws =
        sampler
            .sample(
                names,
                () -> new MixturePosterior(priors, tables),
                random ->
                    DoubleStream.generate(() -> 2 * random.nextDouble() - 1)
                        .limit(names.size())
                        .toArray())
            .map(names, new MixturePosterior(priors, tables)::bounded);
  }

  /**
   * Fits with four chains, and again with longer and more careful ones if those do not converge.
   */
  public static Mixture fit(List<CountedFish> fish, Priors priors, long seed) {
    Mixture quick = new Mixture(fish, priors, new Nuts(new Chains(4, 250, 500, seed)));
    return quick.draws.convergence().converged()
        ? quick
        : new Mixture(fish, priors, new Nuts(new Chains(4, 750, 1500, seed), 0.9));
  }

  /** The posterior's draws: lengths and the sonar's error in mm. */
  public Draws draws() {
    return draws;
  }

  /** Under one draw, each fish's chance of being the first species. */
  double[] chances(int draw) {
    Parameters at = parameters(draw);
    double[][] byCell = new double[types.size()][];
    Arrays.setAll(byCell, type -> tables.get(type).chances(at, type));
    double[] chances = new double[cellOfFish.length];
    for (int i = 0; i < chances.length; i++) {
      chances[i] = byCell[typeOfFish[i]][cellOfFish[i]];
    }
    return chances;
  }

  /**
   * The fitted curve: how many of the fish the model expects in each mm of sonar length, of each
   * species. It is the mean over 100 evenly spaced draws.
   *
   * @return a row for each of the two species, with a value for each length given
   */
  public double[][] fishPerMm(double[] lengthsMm) {
    int used = Math.min(100, draws.size());
    double[][] expected = new double[2][lengthsMm.length];
    double[] heights = new double[Parameters.COMPONENTS];
    for (int i = 0; i < used; i++) {
      Parameters at = parameters(i * draws.size() / used);
      for (int type = 0; type < types.size(); type++) {
        double[] fish = fishBySpecies(at, type);
        Curves curves = new Curves(at, type);
        for (int l = 0; l < lengthsMm.length; l++) {
          double scale = FastMath.exp(curves.heights(lengthsMm[l], heights, 0)) / used;
          for (int k = 0; k < heights.length; k++) {
            expected[k / 2][l] += fish[k / 2] * heights[k] * scale;
          }
        }
      }
    }
    return expected;
  }

  private double[] fishBySpecies(Parameters at, int type) {
    LengthTable table = tables.get(type);
    double[] chances = table.chances(at, type);
    double[] fish = new double[2];
    for (int c = 0; c < chances.length; c++) {
      fish[0] += table.cellFish[c] * chances[c];
      fish[1] += table.cellFish[c] * (1 - chances[c]);
    }
    return fish;
  }

  private Parameters parameters(int draw) {
    return new Parameters(priors, types.size(), draws.get(draw));
  }
}
