package org.towerlog.app.features.closing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.season.Shortfall;
import org.towerlog.store.Author;
import org.towerlog.store.Refused;
import org.towerlog.store.site.SeasonClosing;
import org.towerlog.store.site.Site;

/** One site's season, to be closed or reopened. The command and the page both use it. */
record Closing(Workspace workspace, Site site, int year) {
  List<Escapement> seasons() {
    return Seasons.all(workspace, site, year);
  }

  /** The species whose total is a minimum for its ends, and so could be accepted. */
  List<String> acceptable() {
    return seasons().stream()
        .filter(
            season ->
                season.verdict().claim().shortfalls().stream().anyMatch(Shortfall::aboutTheEnds))
        .map(season -> season.key().species())
        .toList();
  }

  boolean hasRecords() {
    return Years.known(workspace, site).contains(year);
  }

  /**
   * The record that would close the season. What an earlier closing accepted stays accepted until
   * it is reopened.
   *
   * @param accepted the species whose totals are to stand as the whole run
   */
  SeasonClosing prepare(Author author, List<String> accepted) {
    if (!hasRecords()) {
      throw new Refused(
          "%s has no counts of %s, so there is no season to close.".formatted(site.name(), year));
    }
    List<String> species = new ArrayList<>(accepted);
    List<String> reasons = new ArrayList<>();
    Closings.find(workspace, site, year)
        .filter(earlier -> !earlier.accepted().isEmpty())
        .ifPresent(
            earlier -> {
              species.addAll(earlier.accepted());
              reasons.add(earlier.reason());
            });
    if (!accepted.isEmpty() && author.reason() == null) {
      throw new Refused("reason", "is needed to accept a total as the whole run.");
    }
    if (author.reason() != null && !reasons.contains(author.reason())) {
      reasons.add(author.reason());
    }
    Map<String, Long> totals = new TreeMap<>();
    for (Escapement season : seasons()) {
      Double fish = season.verdict().fish();
      if (fish != null) {
        totals.put(season.key().species(), Math.round(fish));
      }
    }
    return new SeasonClosing(
        year, author.name(), workspace.today(site), species, String.join("; ", reasons), totals);
  }

  void close(Author author, SeasonClosing closing) {
    workspace.store().edit(author, edit -> edit.put(SeasonClosing.KIND, site.id(), closing));
  }

  /** False if the season was not closed. */
  boolean reopen(Author author) {
    return workspace
        .store()
        .edit(
            author,
            edit ->
                edit.find(SeasonClosing.KIND, site.id(), Integer.toString(year))
                    .map(closing -> edit.delete(SeasonClosing.KIND, closing))
                    .isPresent());
  }
}
