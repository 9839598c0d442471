package org.towerlog.app.server.office.mail;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.features.review.Update;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.figures.CampContact;
import org.towerlog.app.server.office.figures.LatestSeason;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** The update of every river that is being counted, as one letter. */
final class MorningUpdate {
  private MorningUpdate() {}

  /** Empty when no river is in season. */
  static Optional<Letter> of(Workspace workspace, LocalDate morning) {
    List<CampContact> camps =
        CampContact.of(
            workspace,
            workspace.sites().stream()
                .filter(site -> isCounting(workspace, site))
                .sorted(Comparator.comparing(Site::name))
                .toList());
    if (camps.isEmpty()) {
      return Optional.empty();
    }
    String rivers =
        camps.size() <= 2
            ? camps.stream().map(camp -> camp.site().name()).collect(Collectors.joining(" and "))
            : Words.count(camps.size(), "river");
    String text =
        camps.stream()
            .map(camp -> river(workspace, camp))
            .collect(Collectors.joining("\n\n" + "-".repeat(40) + "\n\n", "", "\n"));
    return Optional.of(
        new Letter("Morning update, " + Words.weekday(morning) + ": " + rivers, text));
  }

  private static boolean isCounting(Workspace workspace, Site site) {
    return LatestSeason.of(workspace, site).filter(season -> !season.closed()).stream()
        .flatMap(season -> season.keys().stream())
        .anyMatch(key -> Seasons.counted(workspace, key).running());
  }

  private static String river(Workspace workspace, CampContact camp) {
    Site site = camp.site();
    Instant now = workspace.clock().instant();
    if (camp.incomplete()) {
      return "%s\nNo figures: the camp's sync of %s is incomplete."
          .formatted(site.name(), camp.when(now));
    }
    LocalDate today = workspace.today(site);
    String update = Update.withoutSister(workspace, site, today.minusDays(1));
    boolean behind =
        camp.last() != null
            && camp.last().heardAt().isBefore(site.startOf(today).atZone(site.zone()).toInstant());
    return behind
        ? "The camp was last heard from %s, before this day ended. Hours that show as not counted may only not have come yet.\n\n%s"
            .formatted(camp.when(now), update)
        : update;
  }
}
