package org.towerlog.estimates.sampling;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * How much to sample. Each chain has its own generator, made from the seed and its number, so the
 * draws do not depend on how many chains run at once.
 *
 * @param warmup iterations that each chain discards
 * @param draws iterations that each chain keeps
 */
public record Chains(int count, int warmup, int draws, long seed) {
  /** The seed when the user gives none. */
  public static final long DEFAULT_SEED = 1;

  public Chains {
    if (count < 1 || warmup < 0 || draws < 4) {
      throw new IllegalArgumentException("Sampling needs at least one chain of four draws");
    }
  }

  /** A generator that is the same on every machine, and independent of the seed's other streams. */
  public static RandomGenerator generator(long seed, int stream) {
    return new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, stream});
  }

  /**
   * Runs the chains in parallel.
   *
   * @param chain runs one chain with the generator given, and returns a row of the named parameters
   *     for each kept draw; it is called from several threads
   */
  public Draws run(List<String> names, Function<RandomGenerator, double[][]> chain) {
    return new Draws(names, each(chain), 0);
  }

  /** Runs a task once for each chain, in parallel, and gives the results in the chains' order. */
  public <T> List<T> each(Function<RandomGenerator, T> task) {
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(c -> task.apply(generator(seed, c)))
        .toList();
  }
}
