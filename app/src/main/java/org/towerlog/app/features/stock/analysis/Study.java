package org.towerlog.app.features.stock.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towerlog.app.features.stock.inputs.Fisheries;
import org.towerlog.app.features.stock.inputs.Stock;
import org.towerlog.app.platform.web.Values;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.stock.brood.Scenario;
import org.towerlog.store.Refused;

/**
 * A stock with the user's choices. A choice has one name, as an option and in a page's address, and
 * one that is not made falls back on the stock's usual one.
 */
public record Study(Stock stock, Values choices) {

  public static Study of(Stock stock, Values asked) {
    Map<String, String> usual = new HashMap<>(stock.usual());
    if (asked.has("shares")) {
      usual.remove("scenario");
    }
    return new Study(
        stock, new Values(name -> asked.has(name) ? asked.optional(name) : usual.get(name)));
  }

  /** The scenarios that the choices name; with none, every harvest is this stock's alone. */
  public List<Scenario> scenarios() {
    List<Scenario> named =
        Fisheries.scenarios(
            Objects.requireNonNullElse(choices.optional("shares"), ""), stock.pairs());
    return named.isEmpty() ? List.of(new Scenario("whole harvests", Map.of())) : named;
  }

  /** Whether the scenarios are other than the stock's usual ones. */
  boolean sharesChanged() {
    return !scenarios().equals(Study.of(stock, new Values(name -> null)).scenarios());
  }

  public boolean females() {
    return choices.choice("spawners", Spawners.TOTAL) == Spawners.FEMALE;
  }

  public long seed() {
    String seed = choices.optional("seed");
    if (seed != null && !seed.matches("-?\\d{1,18}")) {
      throw new Refused("seed", "must be a whole number of up to 18 digits.");
    }
    return seed == null ? Chains.DEFAULT_SEED : Long.parseLong(seed);
  }

  public double number(String name, double otherwise) {
    return Objects.requireNonNullElse(choices.optionalDecimal(name), otherwise);
  }

  public int whole(String name, int otherwise) {
    return Objects.requireNonNullElse(choices.optionalWhole(name), otherwise);
  }

  /** The items of a list such as "0.8, 0.9", each under the choice's own name. */
  List<Values> items(String name) {
    return choices.names(name).stream()
        .filter(item -> !item.isEmpty())
        .map(item -> new Values(any -> item))
        .toList();
  }

  /** What counts as a spawner. */
  public enum Spawners {
    TOTAL,
    FEMALE
  }
}
