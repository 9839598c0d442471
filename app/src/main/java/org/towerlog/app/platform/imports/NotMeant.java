package org.towerlog.app.platform.imports;

import org.towerlog.store.Refused;

/**
 * Says, before anything of it is stored, that a file only lay among the others and should be left
 * out. The message is the reason, as a clause.
 */
public final class NotMeant extends Refused {
  public NotMeant(String why) {
    super(why);
  }
}
