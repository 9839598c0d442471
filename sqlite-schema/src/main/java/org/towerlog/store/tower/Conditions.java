package org.towerlog.store.tower;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * The river and the weather during one shift. Each reading is optional.
 *
 * @param shift counted from 1
 */
public record Conditions(
    LocalDate date,
    int shift,
    @Nullable Double levelCm,
    @Nullable Double waterCelsius,
    @Nullable String weather)
    implements Entry {

  public static final Kind<Conditions> KIND = new Kind<>("conditions", Conditions.class);

  public Conditions {
    Require.date("date", date);
    Require.between("shift", shift, 1, 6);
    Require.between("water level (cm)", levelCm, -1000, 5000);
    Require.between("water temperature (°C)", waterCelsius, -2, 35);
    weather = Require.optionalText("weather", weather, Require.NAME);
  }

  @Override
  public String key() {
    return date + "/" + shift;
  }

  @Override
  public String period() {
    return date.toString();
  }
}
