package org.towerlog.app.platform.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Address;
import org.towerlog.store.Revision;

/**
 * What an undo did.
 *
 * @param removed records that the change had added
 * @param restored records that it had replaced or removed
 */
public record Undone(List<Address> removed, List<Address> restored, List<Kept> kept) {
  /**
   * A record that the undo did not simply put back.
   *
   * @param saved the revision that stood in the way
   * @param movedTo where it went, if it was corrected after a move and has moved back as corrected
   */
  public record Kept(Address record, Revision saved, @Nullable Address movedTo) {}
}
