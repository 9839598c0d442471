package org.towerlog.app.features.stock.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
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
    if (asked.has(Choice.SHARES.code())) {
      usual.remove(Choice.SCENARIO.code());
    }
    return new Study(
        stock, new Values(name -> asked.has(name) ? asked.optional(name) : usual.get(name)));
  }

  /** The scenarios that the choices name; with none, every harvest is this stock's alone. */
  public List<Scenario> scenarios() {
    List<Scenario> named =
        Fisheries.scenarios(Objects.requireNonNullElse(text(Choice.SHARES), ""), stock.pairs());
    return named.isEmpty() ? List.of(new Scenario("whole harvests", Map.of())) : named;
  }

  /** Whether the scenarios are other than the stock's usual ones. */
  boolean sharesChanged() {
    return !scenarios().equals(Study.of(stock, new Values(name -> null)).scenarios());
  }

  public boolean females() {
    return one(Choice.SPAWNERS, Spawners.class) == Spawners.FEMALE;
  }

  public long seed() {
    String seed = text(Choice.SEED);
    if (seed != null && !seed.matches("-?\\d{1,18}")) {
      throw new Refused("seed", "must be a whole number of up to 18 digits.");
    }
    return seed == null ? Chains.DEFAULT_SEED : Long.parseLong(seed);
  }

  public boolean has(Choice choice) {
    return choices.has(choice.code());
  }

  public @Nullable String text(Choice choice) {
    return choices.optional(choice.code());
  }

  @Nullable Double optionalNumber(Choice choice) {
    return choices.optionalDecimal(choice.code());
  }

  double number(Choice choice) {
    Double given = optionalNumber(choice);
    return given != null ? given : Double.parseDouble(choice.usual());
  }

  @Nullable Integer optionalWhole(Choice choice) {
    return choices.optionalWhole(choice.code());
  }

  public int whole(Choice choice) {
    Integer given = optionalWhole(choice);
    return given != null ? given : Integer.parseInt(choice.usual());
  }

  int whole(Choice choice, int otherwise) {
    return Objects.requireNonNullElse(optionalWhole(choice), otherwise);
  }

  <E extends Enum<E>> E one(Choice choice, Class<E> type) {
    return choices.choice(choice.code(), type.cast(Objects.requireNonNull(choice.usual)));
  }

  /** The items of a list such as "0.8, 0.9". */
  <T> List<T> items(Choice choice, BiFunction<Values, String, T> read) {
    return choices.names(choice.code()).stream()
        .filter(item -> !item.isEmpty())
        .map(item -> read.apply(new Values(any -> item), choice.code()))
        .toList();
  }

  /** What counts as a spawner. */
  public enum Spawners {
    TOTAL,
    FEMALE
  }
}
