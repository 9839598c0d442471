package org.towerlog.app.features.season;

import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.escapement.OpenConflicts;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.store.Store;
import org.towerlog.sync.office.Contacts;

/**
 * What sync has left unsettled under a season's total.
 *
 * @param incomplete whether this is an office that has only part of what the camp set out to send
 */
record Caveats(SeasonKey key, OpenConflicts conflicts, boolean incomplete) {
  private static final String INCOMPLETE = "The last sync is incomplete.";

  static Caveats of(Workspace workspace, SeasonKey key) {
    Store store = workspace.store();
    return new Caveats(
        key,
        OpenConflicts.of(store, key),
        new Contacts(store.database()).incomplete().contains(key.site().id()));
  }

  Report addTo(Report total) {
    Report report =
        total
            .with("open_conflicts", conflicts.count())
            .with("settings_in_conflict", conflicts.settings() > 0)
            .with("sync_incomplete", incomplete);
    return incomplete
        ? report
            .with("reportable", false)
            .with("reason", INCOMPLETE)
            .with("verdict", INCOMPLETE)
            .with("goal_status", key.goal() == null ? null : GoalStatus.UNKNOWN.code())
        : report;
  }

  List<String> warnings() {
    return Stream.concat(
            conflicts.warning().map(text -> text + " See 'towerlog sync conflicts'.").stream(),
            Stream.ofNullable(incomplete ? INCOMPLETE + " The total may be too low." : null))
        .toList();
  }
}
