package org.towerlog.store.surveys;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * What was noted of one carcass. Null is what was not.
 *
 * @param sex "male" or "female"
 * @param lengthMm from mid-eye to the fork of the tail
 * @param age as {@link ScaleAge#age}, when it came in a file with the fish
 * @param card the scale card that holds its scales, at {@code position}
 */
public record Specimen(
    @Nullable LocalDate date,
    @Nullable String reach,
    @Nullable String sex,
    @Nullable Integer lengthMm,
    @Nullable String age,
    @Nullable String card,
    @Nullable Integer position,
    @Nullable String note) {
  public static final String MALE = "male";
  public static final String FEMALE = "female";
  public static final int SHORTEST = 100;
  public static final int LONGEST = 1700;

  public Specimen {
    date = date == null ? null : Require.date("date", date);
    reach = Require.optionalText("reach", reach, Require.NAME);
    note = Require.optionalText("note", note, Require.NOTE);
    Require.between("length", lengthMm, SHORTEST, LONGEST);
    age = age == null ? null : ScaleAge.requireAge(age);
    card = card == null ? null : ScaleAge.requireCard(card);
    Require.between("position", position, 1, ScaleAge.POSITIONS);
    if (sex != null && !sex.equals(MALE) && !sex.equals(FEMALE)) {
      throw new Refused("sex", "must be male or female, not '" + sex + "'.");
    }
    if ((card == null) != (position == null)) {
      throw new Refused(
          card == null ? "card" : "position", "is needed too: a scale is found by both.");
    }
  }

  public Specimen withAge(@Nullable String read) {
    return new Specimen(date, reach, sex, lengthMm, read, card, position, note);
  }

  /** Whether its scales are at this place. */
  public boolean hasScalesAt(@Nullable String otherCard, @Nullable Integer otherPosition) {
    return card != null && card.equals(otherCard) && Objects.equals(position, otherPosition);
  }
}
