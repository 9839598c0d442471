package org.towerlog.app.escapement.sonar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.Supplied;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.season.JointDays;

/** The sonar's part in a season. */
public final class SonarDays {
  private SonarDays() {}

  /** The finished days on which the sonar has an estimate of the species. */
  public static Supplied of(Workspace workspace, SeasonKey season, long seed) {
    SonarLog log = SonarLog.of(workspace, season.site(), season.year());
    if (log.recordings().isEmpty()) {
      return Supplied.NOTHING;
    }
    List<String> notes = new ArrayList<>(log.notes());
    try {
      Split split = Split.usual(workspace, log, seed);
      Optional<Split.Share> share = split.share(season.species());
      if (share.isEmpty()) {
        return new Supplied(
            JointDays.NONE,
            List.of(
                "The sonar has no estimate of "
                    + season.species()
                    + ": it splits its fish between two other species."));
      }
      if (split.fit() != null) {
        notes.addAll(SitePriors.of(workspace, log, log.plan()).warnings());
        notes.addAll(split.warnings());
      }
      JointDays finished =
          without(share.get().days(), workspace.today(season.site(), season.year()));
      return new Supplied(finished.wholeDays(log.counts().design()), notes);
    } catch (CannotEstimate e) {
      return new Supplied(JointDays.NONE, List.of(String.valueOf(e.getMessage())));
    }
  }

  private static JointDays without(JointDays days, LocalDate today) {
    int[] kept =
        IntStream.range(0, days.dates().size())
            .filter(i -> !days.dates().get(i).equals(today))
            .toArray();
    UnaryOperator<double[]> pick = row -> Arrays.stream(kept).mapToDouble(i -> row[i]).toArray();
    return new JointDays(
        Arrays.stream(kept).mapToObj(days.dates()::get).toList(),
        pick.apply(days.values()),
        Arrays.stream(kept)
            .mapToObj(i -> pick.apply(days.covariance()[i]))
            .toArray(double[][]::new));
  }
}
