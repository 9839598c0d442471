package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.review.Findings;

/** What needs the lead, in one list that can be finished. */
final class Needs {
  private Needs() {}

  static Findings of(Request request, Morning morning, String back) {
    Review review = Review.of(morning.workspace(), morning.site(), morning.year());
    Site site = morning.site();
    List<Findings.Item> more = new ArrayList<>();
    if (request.visitor().may(Access.WRITE)) {
      SignOffs signOffs = morning.signOffs();
      Map<Boolean, List<LocalDate>> reopened =
          review.unsignedDays().stream()
              .filter(day -> review.unsignedDays().size() > 1 || !day.equals(morning.date()))
              .collect(
                  Collectors.groupingBy(day -> signOffs.status(day) == SignOffs.Status.REOPENED));
      Link range = new Link("Sign off", SignOffPages.url(site, morning.year()));
      reopened.forEach(
          (changed, days) ->
              more.add(
                  new Findings.Item(
                      Tone.WARN,
                      (changed ? "Changed after sign-off: " : "Not signed off: ")
                          + days(days)
                          + ".",
                      range)));
      if (!morning.isYesterday()
          && !signOffs.recorded().isEmpty()
          && !Closings.isClosed(morning.workspace(), site, morning.year())) {
        more.add(
            new Findings.Item(
                Tone.WARN,
                "The counts end on " + Words.day(morning.date()) + ". Is the season over?",
                new Link("Close it", Urls.page(site, "season/close?year=" + morning.year()))));
      }
    }
    return review.view(request, back, more);
  }

  private static String days(List<LocalDate> days) {
    return days.size() <= 3
        ? Words.days(days)
        : Words.count(days.size(), "day")
            + ", from "
            + Words.day(days.get(0))
            + " to "
            + Words.day(days.get(days.size() - 1));
  }
}
