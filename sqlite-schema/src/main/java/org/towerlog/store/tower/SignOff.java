package org.towerlog.store.tower;

import java.time.LocalDate;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * A lead's word that a day is complete and believable.
 *
 * @param fingerprint of the day's records as they were signed; once it differs, the day is open
 *     again
 */
public record SignOff(LocalDate date, String lead, String fingerprint) implements Entry {
  public static final Kind<SignOff> KIND = new Kind<>("sign-off", SignOff.class);

  public SignOff {
    Require.date("date", date);
    lead = Require.text("name", lead, Require.NAME);
    Require.present("fingerprint", fingerprint);
  }

  @Override
  public String key() {
    return period();
  }

  @Override
  public String period() {
    return date.toString();
  }
}
