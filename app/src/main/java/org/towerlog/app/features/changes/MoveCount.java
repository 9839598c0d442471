package org.towerlog.app.features.changes;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    if (history.inConflict()
        && history.version().equals(seen)
        && history.heads().stream().noneMatch(head -> head.id().equals(claim))) {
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
    List<Revision> staying =
        history.heads().stream()
            .filter(head -> !Objects.equals(head.body(), moving.body()))
            .toList();
    add(transfer, shift, List.of(moving), staying);
    addTimes(transfer, shift, edit, staying);
    MoveCounts.requireFree(transfer);
    String what = RecordWords.name(record) + " to " + MoveCounts.words(to);
    edit.name("Moved " + what, null, false, shift.written());
    transfer.write();
    return new Effect(
        "This moves " + what + ".", "Moved " + what + ".", destination.doubts(), List.of());
  }

  /** Times that were saved on the device of a count that stays, stay with it. */
  private void addTimes(Transfer transfer, Shift shift, Edit edit, List<Revision> counts) {
    List<Revision> moving = new ArrayList<>();
    List<Revision> staying = new ArrayList<>();
    for (Revision times :
        edit.history(new Address(site.id(), CountTimes.KIND.name(), key)).heads()) {
      if (times.body() != null) {
        boolean stays = counts.stream().anyMatch(count -> count.device().equals(times.device()));
        (stays ? staying : moving).add(times);
      }
    }
    if (!moving.isEmpty()) {
      add(transfer, shift, moving, staying);
    }
  }

  private static void add(
      Transfer transfer, Shift shift, List<Revision> moving, List<Revision> staying) {
    Address from = moving.get(0).address();
    Address to = shift.apply(from);
    transfer.add(
        from,
        staying.isEmpty()
            ? List.of(State.of(moving.get(0)).absent().typed())
            : Lineage.states(staying),
        to,
        Lineage.states(moving).stream().map(state -> shift.apply(state.typed(), to)).toList());
  }
}
