package org.towerlog.estimates.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Draws of named parameters, chain by chain. */
public final class Draws {
  private final List<String> names;
  private final List<double[][]> chains;
  private final int divergent;

  /**
   * Takes the arrays over; the caller must not change them afterwards.
   *
   * @param chains equally long, each with a row for a draw and a column for a name
   * @param divergent how many draws came from a trajectory that the sampler could not follow
   */
  public Draws(List<String> names, List<double[][]> chains, int divergent) {
    for (double[][] chain : chains) {
      if (chain.length != chains.get(0).length || chain[0].length != names.size()) {
        throw new IllegalArgumentException("Chains must be equally long, with a column a name");
      }
    }
    this.names = List.copyOf(names);
    this.chains = List.copyOf(chains);
    this.divergent = divergent;
  }

  public List<String> names() {
    return names;
  }

  /** The draws of all chains together. */
  public int size() {
    return chains.size() * chains.get(0).length;
  }

  /** One joint draw, counting through the first chain, then the second, and so on. */
  public double[] get(int draw) {
    int length = chains.get(0).length;
    return chains.get(draw / length)[draw % length].clone();
  }

  /** Every draw of one parameter, in the order of {@link #get}. */
  public double[] column(int parameter) {
    return chains.stream().flatMap(Arrays::stream).mapToDouble(row -> row[parameter]).toArray();
  }

  /** The distribution of one parameter. */
  public Sample of(String name) {
    if (!names.contains(name)) {
      throw new IllegalArgumentException("No parameter is called " + name);
    }
    return new Sample(column(names.indexOf(name)));
  }

  /** The same chains in other terms, such as bounded parameters in place of unbounded ones. */
  public Draws map(List<String> newNames, UnaryOperator<double[]> change) {
    List<double[][]> changed = new ArrayList<>();
    for (double[][] chain : chains) {
      changed.add(Arrays.stream(chain).map(double[]::clone).map(change).toArray(double[][]::new));
    }
    return new Draws(newNames, changed, divergent);
  }

  /** Checks each parameter's chains against each other. */
  public Convergence convergence() {
    List<Mixing> mixing = new ArrayList<>();
    for (int p = 0; p < names.size(); p++) {
      mixing.add(Mixing.of(names.get(p), column(p), chains.size()));
    }
    return new Convergence(mixing, size(), divergent);
  }
}
