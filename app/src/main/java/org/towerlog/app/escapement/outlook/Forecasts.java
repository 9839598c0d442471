package org.towerlog.app.escapement.outlook;

import java.util.Optional;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Records;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.timing.PreseasonForecast;
import org.towerlog.ui.Words;

/** The preseason forecasts that have been entered. */
public final class Forecasts {
  private Forecasts() {}

  public static Optional<Stored<PreseasonForecast>> find(Records records, SeasonKey key) {
    return records.find(
        PreseasonForecast.KIND, key.site().id(), PreseasonForecast.key(key.year(), key.species()));
  }

  public static void remove(Workspace workspace, SeasonKey key, Author author) {
    workspace
        .store()
        .edit(
            author,
            edit ->
                edit.delete(
                    PreseasonForecast.KIND,
                    find(edit, key)
                        .orElseThrow(() -> new Refused("This season has no forecast to remove."))));
  }

  /** Such as "4,000 (90% interval 2,500 to 6,000)". */
  public static String describe(PreseasonForecast forecast) {
    return "%s (90%% interval %s)"
        .formatted(
            Words.fish(forecast.estimate()), Words.range(forecast.lower90(), forecast.upper90()));
  }
}
