package org.towerlog.app.features.counts.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.counts.CountEntry;
import org.towerlog.app.features.counts.Slot;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;
import org.towerlog.ui.counts.BlankForm;
import org.towerlog.ui.counts.CountFields;
import org.towerlog.ui.counts.PaperPage;

/** Typing a day from paper, and printing the paper. */
public final class PaperPages {
  private PaperPages() {}

  public static void addTo(Routes routes) {
    routes.get("/sites/{site}/count/paper", PaperPages::show);
    routes.post("/sites/{site}/count/paper", PaperPages::save);
    routes.get("/sites/{site}/count/form", PaperPages::blank);
  }

  private static void show(Request request) {
    Site site = request.site();
    LocalDate date =
        Objects.requireNonNullElse(
            request.query().optionalDate("date"), request.workspace().today(site));
    TowerLog log = TowerLog.between(request.workspace().store(), site, date, date);
    List<PaperPage.Shift> shifts = new ArrayList<>();
    for (int shift = 1; shift <= site.protocol().shifts(); shift++) {
      List<CountFields> rows =
          slots(site, date, shift).stream().map(slot -> fields(log, slot)).toList();
      String observer =
          rows.stream()
              .map(CountFields::observer)
              .filter(name -> !name.isEmpty())
              .findFirst()
              .orElse("");
      if (!rows.isEmpty()) {
        shifts.add(new PaperPage.Shift(shift, observer, rows));
      }
    }
    request.page(
        "From paper",
        new PaperPage(
            Urls.site(site),
            date,
            site.species(),
            site.protocol().periodMinutes(),
            site.protocol().asksClarity(),
            shifts,
            !log.on(date).isEmpty()));
  }

  private static void blank(Request request) {
    Site site = request.site();
    Protocol protocol = site.protocol();
    Map<Integer, List<String>> shifts = new TreeMap<>();
    for (int shift = 1; shift <= protocol.shifts(); shift++) {
      for (Slot slot : slots(site, request.workspace().today(site), shift)) {
        shifts
            .computeIfAbsent(shift, s -> new ArrayList<>())
            .add((Words.hour(slot.hour()) + " " + slot.section()).strip());
      }
    }
    request.page(
        "Blank form",
        new BlankForm(
            site.name() + " " + protocol.gear().code() + " counts",
            protocol.dayStart() == 0
                ? "Date"
                : "Day ending at " + Words.hour(protocol.dayStart()) + " on",
            site.species(),
            protocol.periodMinutes(),
            protocol.asksClarity(),
            shifts));
  }

  /** The counting hours of a count day's shift, section by section. */
  private static List<Slot> slots(Site site, LocalDate day, int shift) {
    return site.protocol().hoursOfShift(shift).stream()
        .flatMap(
            hour ->
                site.protocol().countedSections().stream()
                    .map(section -> new Slot(site.timeOf(day, hour).toLocalDate(), hour, section)))
        .toList();
  }

  private static CountFields fields(TowerLog log, Slot slot) {
    return CountForms.fields(
        log.site(),
        slot,
        prefix(slot),
        log.find(slot.date(), slot.hour(), slot.section()).orElse(null));
  }

  private static String prefix(Slot slot) {
    return slot.hour() + "/" + slot.section() + "/";
  }

  private static void save(Request request) {
    Site site = request.site();
    LocalDate date = request.query().date("date");
    int saved = request.edit(edit -> saveRows(request, edit, site, date));
    request.done(
        saved == 0
            ? "Nothing was new, so nothing was saved."
            : "Saved " + Words.count(saved, "count") + ".",
        Urls.day(site, date));
  }

  private static int saveRows(Request request, Edit edit, Site site, LocalDate date) {
    TowerLog log = TowerLog.between(edit, site, date, date);
    int saved = 0;
    for (int shift = 1; shift <= site.protocol().shifts(); shift++) {
      for (Slot slot : slots(site, date, shift)) {
        Values row = new Values(name -> request.http().formParam(prefix(slot) + name));
        CountFields blank = CountForms.fields(site, slot, "", null);
        if (CountForms.untouched(row, blank) || CountForms.untouched(row, fields(log, slot))) {
          continue;
        }
        Count before =
            log.find(slot.date(), slot.hour(), slot.section()).map(Stored::value).orElse(null);
        String observer =
            before != null && before.observer() != null
                ? before.observer()
                : request.form().optional("observer" + shift);
        try {
          Count count = CountForms.read(row, site, slot, observer, before);
          if (before == null) {
            CountEntry.requireBegun(count, request.workspace().now(site));
          }
          CountEntry.save(edit, site, count, row.optional("version"));
        } catch (Refused e) {
          throw e.within(blank.label(), "reason".equals(e.field()) ? "" : prefix(slot));
        }
        saved++;
      }
    }
    return saved;
  }
}
