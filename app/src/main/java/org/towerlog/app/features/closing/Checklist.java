package org.towerlog.app.features.closing;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.OpenConflicts;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.features.review.Review;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** What to look at before a season is closed. None of it prevents closing. */
final class Checklist {
  private Checklist() {}

  /** Each item is good, or a warning with the place to mend it. */
  static List<Notice> of(Closing closing) {
    Workspace workspace = closing.workspace();
    Site site = closing.site();
    int year = closing.year();
    List<Notice> items = new ArrayList<>();
    if (Years.counted(workspace, site).contains(year)) {
      Review review = Review.of(workspace, site, year);
      Link today = new Link("Review them", Urls.page(site, "review?year=" + year));
      items.add(
          item(
              review.unsignedDays().isEmpty(),
              "Every day is signed off.",
              "Not signed off: " + Words.days(review.unsignedDays()) + ".",
              today));
      items.add(
          item(
              review.open().isEmpty(),
              "The checks have nothing open.",
              "The checks have " + Words.count(review.open().size(), "open finding") + ".",
              today));
    }
    int conflicts =
        OpenConflicts.between(workspace.store(), site, site.firstDay(year), site.lastDay(year))
            .count();
    items.add(
        item(
            conflicts == 0,
            "No two computers disagree about a record.",
            "The figures rest on " + Words.count(conflicts, "open conflict") + ".",
            new Link("Resolve them", Urls.page(site, "conflicts"))));
    List<Escapement> seasons = closing.seasons();
    if (seasons.stream().anyMatch(season -> season.today() != null)) {
      items.add(
          new Notice(
              Tone.WARN,
              "Today's counts are not in the totals yet. They join them when the day ends."));
    }
    seasons.forEach(season -> items.add(total(season)));
    seasons.stream()
        .flatMap(season -> season.cautions().stream())
        .distinct()
        .forEach(caution -> items.add(new Notice(Tone.WARN, caution)));
    return items;
  }

  private static Notice total(Escapement season) {
    String name = Words.name(season.key().species());
    Verdict verdict = season.verdict();
    return item(
        verdict.reportable(),
        "The " + name + " total is reportable.",
        "The " + name + " total is not reportable. " + verdict.reason(),
        new Link("See the days", Urls.page(season.key(), "season")));
  }

  private static Notice item(boolean done, String good, String open, Link mend) {
    return done ? new Notice(Tone.GOOD, good) : new Notice(Tone.WARN, open, mend);
  }
}
