package org.towerlog.app.features.counts.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Conditions;
import org.towerlog.ui.Words;
import org.towerlog.ui.counts.ConditionsPage;
import org.towerlog.ui.kit.Link;

/** The form for water level, temperature and weather. */
public final class ConditionsPages {
  private static final String PATH = "/sites/{site}/count/conditions";

  private ConditionsPages() {}

  public static void addTo(Routes routes) {
    routes.get(PATH, ConditionsPages::show);
    routes.post(PATH, ConditionsPages::save);
  }

  private static void show(Request request) {
    Site site = request.site();
    LocalDate date =
        Objects.requireNonNullElse(
            request.query().optionalDate("date"), request.workspace().today(site));
    List<ConditionsPage.Shift> shifts = new ArrayList<>();
    for (int shift = 1; shift <= site.protocol().shifts(); shift++) {
      List<Integer> hours = site.protocol().hoursOfShift(shift);
      if (hours.isEmpty()) {
        continue;
      }
      Conditions none = new Conditions(date, shift, null, null, null);
      Optional<Stored<Conditions>> stored =
          request.workspace().store().find(Conditions.KIND, site.id(), none.key());
      Conditions read = stored.map(Stored::value).orElse(none);
      shifts.add(
          new ConditionsPage.Shift(
              shift,
              Words.hour(hours.get(0)) + " to " + Words.hour(hours.get(hours.size() - 1) + 1),
              stored.map(Stored::version).orElse(""),
              Words.plain(read.levelCm()),
              Words.plain(read.waterCelsius()),
              Objects.toString(read.weather(), "")));
    }
    request.page(
        "Water and weather",
        new ConditionsPage(
            date,
            Urls.page(site, "count/conditions?date=" + date),
            new Link("Back", back(request, date)),
            shifts));
  }

  private static void save(Request request) {
    Site site = request.site();
    LocalDate date = request.query().date("date");
    Values form = request.form();
    request.edit(
        edit -> {
          for (int shift = 1; shift <= site.protocol().shifts(); shift++) {
            Conditions read =
                new Conditions(
                    date,
                    shift,
                    form.optionalDecimal("level" + shift),
                    form.optionalDecimal("temperature" + shift),
                    form.optional("weather" + shift));
            if (form.has("version" + shift)
                || !read.equals(new Conditions(date, shift, null, null, null))) {
              edit.save(Conditions.KIND, site.id(), read, form.optional("version" + shift));
            }
          }
          return date;
        });
    request.done("The water and weather are saved.", back(request, date));
  }

  private static String back(Request request, LocalDate date) {
    Site site = request.site();
    boolean onTower =
        date.equals(request.workspace().today(site))
            && request.workspace().role() != Workspace.Role.OFFICE;
    return onTower ? Urls.page(site, "count") : Urls.day(site, date);
  }
}
