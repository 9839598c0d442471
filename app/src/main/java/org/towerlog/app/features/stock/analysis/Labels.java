package org.towerlog.app.features.stock.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.stock.catchage.Quantity;
import org.towerlog.estimates.stock.catchage.Source;
import org.towerlog.ui.Words;

/** The names of the analyses' terms, in reports and on pages. */
public final class Labels {
  private Labels() {}

  /** A constant as options and reports spell it, such as {@code beverton-holt}. */
  public static String code(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String of(Source source, @Nullable String fishery) {
    String whose = fishery == null ? "" : ", " + fishery;
    return switch (source) {
      case CATCH_AT_AGE -> "Catch at age" + whose;
      case CATCH_TOTAL -> "Catch totals" + whose;
      case INDEX -> "Escapement index";
      case SPAWNER_RECRUIT -> "Spawner-recruit curve";
    };
  }

  public static String of(Quantity quantity) {
    String name =
        switch (quantity.kind()) {
          case ALPHA -> "Alpha";
          case BETA -> "Beta";
          case GAMMA -> "Gamma, the share that the index sees";
          case S_MSY -> "S_MSY";
          case RETURN_AT_MSY -> "Return at S_MSY";
          case YIELD_AT_MSY -> "Maximum sustained yield";
          case EXPLOITATION_AT_MSY -> "Exploitation at S_MSY";
          case PEAK_SPAWNERS -> "Spawners at the curve's peak";
          case PEAK_RETURN -> "Return at the curve's peak";
          default -> Words.name(code(quantity.kind()).replace('-', ' '));
        };
    return Stream.of(
            name,
            quantity.fishery(),
            quantity.year(),
            quantity.age() == null ? null : "age " + quantity.age())
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }

  /** Whole fish from 1,000 up, and four significant figures below that. */
  public static String figure(@Nullable Double value) {
    if (value == null || !Double.isFinite(value) || Math.abs(value) >= 1000) {
      return Words.fish(value);
    }
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
