package org.towerlog.app.features.changes.pages;

import io.javalin.http.HandlerType;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towerlog.app.features.changes.MoveCount;
import org.towerlog.app.features.changes.MoveCounts;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.changes.MendPage;
import org.towerlog.ui.changes.PreviewedForm;
import org.towerlog.ui.kit.FormField;

/** The page that moves a range of counts, and the route behind a single count's Move button. */
public final class MovePages {
  private MovePages() {}

  public static void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/sites/{site}/move", Access.WRITE, MovePages::show);
    routes.post("/sites/{site}/move", MovePages::moveRange);
    routes.post("/sites/{site}/move-count", MovePages::moveOne);
  }

  private static void show(Request request) {
    Site site = request.site();
    List<View> ways =
        new ArrayList<>(
            List.of(
                FormField.of(
                    FormField.Type.TEXT, "hours", "Move by hours", "-1 is an hour earlier"),
                FormField.of(FormField.Type.TEXT, "years", "Or by years", "-1 is a year earlier")));
    Map<String, String> sites = new LinkedHashMap<>(Map.of("", "Stay at this site"));
    sites.putAll(Previews.otherSites(request, site));
    if (sites.size() > 1) {
      ways.add(FormField.choice("site", "Or to another site", sites));
    }
    PreviewedForm form =
        new PreviewedForm(
            "move",
            "Counts saved at the wrong time or site",
            "Give the dates that the counts have now, and one way to move them. No other count is overwritten, and the move can be undone.",
            Urls.page(site, "move"),
            List.of(
                List.of(
                    FormField.of(FormField.Type.DATE, "from", "First date", ""),
                    FormField.hour("from-hour", "First hour", 0)),
                List.of(
                    FormField.of(FormField.Type.DATE, "to", "Last date", ""),
                    FormField.hour("to-hour", "Last hour", 23)),
                ways,
                List.of(Previews.REASON)));
    request.page("Move counts", new MendPage("Move counts", ChangePages.back(site), List.of(form)));
  }

  private static void moveRange(Request request) {
    Site site = request.site();
    Values form = request.form();
    MoveCounts move =
        new MoveCounts(
            request.workspace(),
            site,
            hour(form, "from", 0),
            hour(form, "to", 23),
            MoveCounts.shift(
                site,
                form.optionalWhole("hours"),
                form.optionalWhole("years"),
                form.optional("site")));
    Previews.answer(request, move, "Move the counts", Urls.page(site, "changes"));
  }

  private static LocalDateTime hour(Values form, String end, int usual) {
    String field = end + "-hour";
    return MoveCounts.hour(
        field, form.date(end), Objects.requireNonNullElse(form.optionalWhole(field), usual));
  }

  private static void moveOne(Request request) {
    Site site = request.site();
    Values form = request.form();
    LocalDateTime to = MoveCounts.hour("to-hour", form.date("to"), form.whole("to-hour"));
    MoveCount move =
        new MoveCount(
            request.workspace(),
            site,
            form.text("key"),
            form.text("version"),
            form.optional("claim"),
            to);
    request.done(
        move.make(request.workspace(), request.author()).effect().done(),
        Urls.day(site, site.dayOf(to)));
  }
}
