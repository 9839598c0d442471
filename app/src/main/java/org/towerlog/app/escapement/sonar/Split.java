package org.towerlog.app.escapement.sonar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sampling.Convergence;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.sampling.Mixing;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.sonar.Apportionment;
import org.towerlog.estimates.sonar.Mixture;
import org.towerlog.estimates.sonar.Priors;

/**
 * A season's species split, as plain figures that can be kept on disk.
 *
 * @param shares one for each species
 * @param chances for each counted fish, its chance of being the first species
 * @param fit null when there was nothing to fit: one species, or no fish
 */
public record Split(List<Share> shares, double[] chances, @Nullable Fit fit) {
  /** The fitted curves have a value at every multiple of this length. */
  public static final int CURVE_STEP_MM = 10;

  private static final int CURVE_POINTS = 161;

  /**
   * One species' part.
   *
   * @param fish how many of the counted fish are of it, before expansion
   * @param fishPerMm its fitted curve; empty without a fit
   */
  public record Share(String species, Estimate fish, JointDays days, double[] fishPerMm) {}

  /** The sampler's results. */
  public record Fit(List<Parameter> parameters, boolean converged, String verdict) {}

  /** One parameter's posterior. */
  public record Parameter(String name, double mean, double sd, double rHat, double effectiveSize) {}

  private record Key(String site, int year, String slot) {}

  /**
   * Compared by what the counts are made of, so that other settings of the site cost no new fit.
   */
  private record Inputs(SonarLog log, Priors priors, long seed) {
    Split fit() {
      return of(Apportionment.of(log.counts(), priors, seed));
    }

    private List<Object> parts() {
      return List.of(
          log.year(),
          log.counts().stations(),
          log.plan().shortestMm(),
          priors,
          seed,
          log.recordings());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Inputs inputs && parts().equals(inputs.parts());
    }

    @Override
    public int hashCode() {
      return parts().hashCode();
    }

    @Override
    public String toString() {
      return parts().toString();
    }
  }

  /** The split that the season's estimates use. */
  public static Split usual(Workspace workspace, SonarLog log) {
    return usual(workspace, log, Chains.DEFAULT_SEED);
  }

  static Split usual(Workspace workspace, SonarLog log, long seed) {
    return log.site().species().size() == 1
        ? of(Apportionment.allOf(log.site().species().get(0), log.counts()))
        : cached(workspace, log, SitePriors.of(workspace, log, log.plan()).priors(), seed, "usual");
  }

  /** The split under other priors, or from another seed. */
  public static Split under(Workspace workspace, SonarLog log, Priors priors, long seed) {
    return cached(workspace, log, priors, seed, "other");
  }

  private static Split cached(
      Workspace workspace, SonarLog log, Priors priors, long seed, String slot) {
    return workspace
        .cache()
        .fit(
            new Key(log.site().id(), log.year(), slot),
            new Inputs(log, priors, seed),
            Split.class,
            Inputs::fit);
  }

  private static Split of(Apportionment split) {
    Mixture mixture = split.mixture();
    double[][] curves =
        mixture == null
            ? new double[2][0]
            : mixture.fishPerMm(
                IntStream.range(0, CURVE_POINTS).mapToDouble(i -> i * CURVE_STEP_MM).toArray());
    List<Share> shares = new ArrayList<>();
    for (String species : split.species()) {
      shares.add(
          new Share(species, split.fish(species), split.days(species), curves[shares.size()]));
    }
    return new Split(
        shares,
        split.chances(split.species().get(0)),
        mixture == null ? null : fit(mixture.draws()));
  }

  private static Fit fit(Draws draws) {
    Convergence convergence = draws.convergence();
    List<Parameter> parameters = new ArrayList<>();
    for (Mixing mixing : convergence.parameters()) {
      Sample sample = draws.of(mixing.parameter());
      parameters.add(
          new Parameter(
              mixing.parameter(),
              sample.mean(),
              sample.sd(),
              mixing.rHat(),
              mixing.effectiveSize()));
    }
    return new Fit(parameters, convergence.converged(), convergence.verdict());
  }

  public Optional<Share> share(String species) {
    return shares.stream().filter(share -> share.species().equals(species)).findFirst();
  }

  /** A counted fish's chance of being a species, or null for a species outside the split. */
  public @Nullable Double chance(int fish, String species) {
    if (share(species).isEmpty()) {
      return null;
    }
    return shares.get(0).species().equals(species) ? chances[fish] : 1 - chances[fish];
  }

  /** A warning if the chains have not converged. */
  public List<String> warnings() {
    return fit == null || fit.converged()
        ? List.of()
        : List.of("Treat the sonar's species split with care. " + fit.verdict());
  }
}
