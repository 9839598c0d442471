package org.towerlog.store.timing;

import java.time.MonthDay;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * Which model fills a site's long gaps and gives its outlook.
 *
 * @param model its name in commands, such as {@code correlated}
 * @param dayOne day 1 of the run curve, or null for the usual one
 */
public record ModelChoice(String model, @Nullable MonthDay dayOne) implements Entry {
  public static final Kind<ModelChoice> KIND = new Kind<>("model-choice", ModelChoice.class);
  public static final String KEY = "model";

  public ModelChoice {
    Require.id("model", model);
  }

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public String period() {
    return "";
  }
}
