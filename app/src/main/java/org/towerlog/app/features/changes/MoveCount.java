package org.towerlog.app.features.changes;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.changes.Shift;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Edit;
import org.towerlog.store.Lineage;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.StaleEdit;
import org.towerlog.store.State;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;

/**
 * Moves one count to another hour. Of two that are in conflict, one moves and the other stays.
 *
 * @param seen the version that was looked at
 * @param claim the id of the revision that moves, which is needed only in a conflict
 */
public record MoveCount(
    Workspace workspace,
    Site site,
    String key,
    String seen,
    @Nullable String claim,
    LocalDateTime to)
    implements Amendment {

  @Override
  public Effect write(Edit edit) {
    Address record = new Address(site.id(), Count.KIND.name(), key);
    Lineage history = edit.history(record);
    if (history.inConflict() && history.version().equals(seen) && history.heads().stream().noneMatch(head -> head.id().equals(claim))) {
      throw Refused.about("claim", "Choose the count to move.");
    }
    Revision moving =
        history.heads().stream()
            .filter(
                head -> claim == null ? head.equals(history.current()) : head.id().equals(claim))
            .findFirst()
            .orElse(null);
    if (moving == null || moving.body() == null || !history.version().equals(seen)) {
      throw new StaleEdit(
          "This count was changed since you opened it. Nothing was moved; look at it again first.");
    }
    Count count = Count.KIND.decode(moving.body());
    LocalDateTime from = count.date().atTime(count.hour(), 0);
    if (from.equals(to)) {
      throw Refused.about("hour", "The count is at that hour already. Choose another.");
    }
    Shift shift = Shift.byHours(site.id(), (int) ChronoUnit.HOURS.between(from, to));
    MoveCounts.requireBegun(workspace, site, from, to);
    Destination destination = new Destination(site, site, shift);
    destination.check(count);

    Transfer transfer = new Transfer(edit);
    add(transfer, shift, history, moving);
    Lineage times = edit.history(new Address(site.id(), CountTimes.KIND.name(), key));
    timesOf(moving, history, times).ifPresent(its -> add(transfer, shift, times, its));
    MoveCounts.requireFree(transfer);
    String what = RecordWords.name(record) + " to " + MoveCounts.words(to);
    edit.name("Moved " + what, null, false, shift.written());
    transfer.write();
    return new Effect(
        "This moves " + what + ".", "Moved " + what + ".", destination.doubts(), List.of());
  }

  /** In a conflict, a count's times are those that were saved on its device. */
  private static Optional<Revision> timesOf(Revision count, Lineage counts, Lineage times) {
    return (counts.inConflict()
            ? times.heads()
            : times.heads().stream().filter(head -> head.equals(times.current())).toList())
        .stream()
            .filter(head -> head.body() != null)
            .filter(head -> !counts.inConflict() || head.device().equals(count.device()))
            .findFirst();
  }

  private static void add(Transfer transfer, Shift shift, Lineage history, Revision moving) {
    State state = State.of(moving).typed();
    List<State> others = history.states().stream().filter(one -> !one.sameValues(state)).toList();
    Address to = shift.apply(moving.address());
    transfer.add(
        moving.address(),
        others.isEmpty() ? List.of(state.absent().typed()) : others,
        to,
        List.of(shift.apply(state, to)));
  }
}
