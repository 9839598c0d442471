package org.towerlog.app.features.counts.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.features.counts.CountEntry;
import org.towerlog.app.features.counts.CountWords;
import org.towerlog.app.features.counts.Slot;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Lineage;
import org.towerlog.store.Revision;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.counts.ClarityChoice;
import org.towerlog.ui.counts.CorrectionPage;
import org.towerlog.ui.counts.CountFields;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** One count's page: its history, and the form that corrects, deletes or enters it. */
public final class CorrectionPages {
  private static final String PATH = "/sites/{site}/days/{date}/{hour}";

  private CorrectionPages() {}

  public static void addTo(Routes routes) {
    routes.get(PATH, CorrectionPages::show);
    routes.post(PATH, CorrectionPages::save);
  }

  private static void show(Request request) {
    Site site = request.site();
    Slot slot = Slot.of(request, site);
    Store store = request.workspace().store();
    Stored<Count> stored = store.find(Count.KIND, site.id(), slot.key()).orElse(null);
    CountFields fields = CountForms.fields(site, slot, "", stored);
    String title =
        (Words.hour(slot.hour()) + " " + slot.section()).strip()
            + ", "
            + Words.fullDate(slot.date());
    Lineage lineage = store.history(CountEntry.address(site, slot.key()));
    List<Notice> notices = new ArrayList<>();
    if (stored != null && stored.inConflict()) {
      notices.add(
          new Notice(
              Tone.WARN,
              "Two devices gave this count different values. Both are in the history below. Saving here settles it. If they are counts of different hours, move one.",
              new Link("Move one", "#move")));
    }
    LocalDate day = site.dayOf(slot.date(), slot.hour());
    if (SignOffs.of(request.workspace(), site, site.seasonOf(day)).status(day)
        == SignOffs.Status.SIGNED) {
      notices.add(new Notice(Tone.PLAIN, "This day is signed off. A change will reopen it."));
    }
    ClarityChoice clarity =
        new ClarityChoice(
            stored == null ? null : stored.value().clarity(), site.protocol().usableClarity());
    request.page(
        title,
        new CorrectionPage(
            title,
            new Link("Back to the day", Urls.day(site, day)),
            Urls.count(site, slot.date(), slot.hour(), slot.section()),
            fields,
            site.protocol().asksClarity() || clarity.chosen() != null ? clarity : null,
            site.protocol().periodMinutes(),
            request.visitor().may(Access.WRITE),
            notices,
            stored == null ? null : moveForm(site, slot, lineage),
            history(site, lineage)));
  }

  /** Of two counts in conflict, the one that is chosen moves and the other stays. */
  private static ActionForm moveForm(Site site, Slot slot, Lineage lineage) {
    List<View> fields = new ArrayList<>();
    if (lineage.inConflict()) {
      Map<String, String> claims = new LinkedHashMap<>(Map.of("none", "Choose one"));
      lineage.heads().stream()
          .filter(head -> head.body() != null)
          .forEach(
              head ->
                  claims.put(
                      head.id(),
                      CountWords.summary(Count.KIND.decode(Objects.requireNonNull(head.body())))));
      fields.add(FormField.choice("claim", "The count to move", claims));
    }
    fields.add(
        FormField.of(FormField.Type.DATE, "to", "To the date", "").holding(slot.date().toString()));
    fields.add(FormField.hour("to-hour", "To the hour", slot.hour()));
    return new ActionForm(
        Urls.page(site, "move-count"),
        fields,
        Map.of("key", slot.key(), "version", lineage.version()),
        "Move",
        false);
  }

  private static DataTable history(Site site, Lineage lineage) {
    return DataTable.of("History, newest first", lineage.newestFirst())
        .text("When", revision -> Words.moment(revision.madeAt(), site.zone()))
        .text("Count", CorrectionPages::values)
        .text("Saved by", revision -> revision.author().name())
        .text("Reason", revision -> Objects.toString(revision.author().reason(), ""))
        .text("Device", Revision::device)
        .build();
  }

  private static String values(Revision revision) {
    if (revision.body() == null) {
      return "Deleted";
    }
    Count count = Count.KIND.decode(revision.body());
    return CountWords.summary(count) + (count.note() == null ? "" : "; note: " + count.note());
  }

  private static void save(Request request) {
    Site site = request.site();
    Slot slot = Slot.of(request, site);
    Values form = request.form();
    Function<Edit, Change> change =
        edit -> {
          if (form.has("delete")) {
            return CountEntry.delete(edit, site, slot.key(), form.text("version"));
          }
          Count before =
              edit.find(Count.KIND, site.id(), slot.key()).map(Stored::value).orElse(null);
          Count count = CountForms.read(form, site, slot, form.optional("observer"), before);
          if (before == null) {
            CountEntry.requireBegun(count, request.workspace().now(site));
          }
          return CountEntry.save(edit, site, count, form.optional("version"));
        };
    boolean changed = request.edit(change) != Change.UNCHANGED;
    String done = form.has("delete") ? " is deleted. Its history is kept." : " is saved.";
    request.done(
        changed ? "The " + Words.hour(slot.hour()) + " count" + done : "Nothing was changed.",
        Urls.day(site, site.dayOf(slot.date(), slot.hour())));
  }
}
