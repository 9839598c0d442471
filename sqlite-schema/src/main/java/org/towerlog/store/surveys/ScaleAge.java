package org.towerlog.store.surveys;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * The age read from one place on a scale card. It is a record of its own, so that the office's
 * reading never conflicts with the camp's correction of the fish.
 *
 * @param age European notation, with x for a part that cannot be read: 1.3, x.3 or x.x
 */
public record ScaleAge(int year, String species, String card, int position, String age)
    implements Entry {
  public static final Kind<ScaleAge> KIND = new Kind<>("scale-age", ScaleAge.class);
  public static final int POSITIONS = 100;
  public static final String UNREADABLE = "x.x";

  public ScaleAge {
    Require.between("year", year, 1900, 2200);
    Require.id("species", species);
    card = requireCard(card);
    Require.between("position", position, 1, POSITIONS);
    age = requireAge(age);
  }

  /** A card's name in capitals and without leading zeros, which a spreadsheet would drop. */
  public static String requireCard(@Nullable String written) {
    String card = Require.text("card", written, 20).toUpperCase(Locale.ROOT);
    if (!card.matches("[A-Z0-9][A-Z0-9._-]*")) {
      throw new Refused(
          "card", "must be digits and letters, such as 12 or 12A, not '" + card + "'.");
    }
    return card.replaceFirst("^0+(?=\\d)", "");
  }

  static String requireAge(@Nullable String age) {
    if (age == null || !age.matches("[\\dx]\\.[\\dx]")) {
      throw new Refused("age", "must be written like 1.3 or x.3, not '" + age + "'.");
    }
    return age;
  }

  public static String key(int year, String species, String card, int position) {
    return year + "/" + species + "/" + card + "/" + position;
  }

  @Override
  public String key() {
    return key(year, species, card, position);
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
