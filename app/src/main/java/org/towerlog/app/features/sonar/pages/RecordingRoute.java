package org.towerlog.app.features.sonar.pages;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.Coverage;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.store.Author;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.ui.Words;

/** Typing in a recording's lengths, and correcting them. */
final class RecordingRoute {
  private RecordingRoute() {}

  static void showHour(Request request) {
    Values query = request.query();
    LocalDateTime lastHour = request.workspace().now(request.site()).minusHours(1);
    Integer hour = query.optionalWhole("hour");
    Require.between("hour", hour, 0, 23);
    LocalDateTime start =
        Objects.requireNonNullElse(query.optionalDate("date"), lastHour.toLocalDate())
            .atTime(Objects.requireNonNullElse(hour, lastHour.getHour()), 0);
    String station = query.has("station") ? Require.id("station", query.text("station")) : null;
    RecordingForm form = new RecordingForm(request);
    List<SonarRecording> stored =
        station == null || query.has("new") ? List.of() : form.inHour(station, start);
    // A recording that only runs a little way into the hour leaves it to be entered.
    Optional<SonarRecording> own =
        stored.stream()
            .filter(
                one ->
                    one.overlaps(start.plusMinutes(10), start.plusHours(1))
                        || !one.overlaps(start.minusSeconds(1), start))
            .findFirst();
    if (own.isPresent()) {
      request.redirect(SonarUrls.recording(request.site(), own.get()));
    } else {
      request.page("Sonar recording", form.empty(station, start));
    }
  }

  static void show(Request request) {
    request.page("Sonar recording", new RecordingForm(request).holding(stored(request)));
  }

  /** Saves, and goes on to the station's next hour that needs reviewing. */
  static void add(Request request) {
    Site site = request.site();
    Values form = request.form();
    Author author = request.author();
    SonarRecording recording =
        checked(
            new SonarRecording(
                SonarLog.station(site, form.text("station")),
                form.date("date"),
                start(form),
                null,
                seconds(form.decimal("minutes")),
                marks(form, List.of()),
                null,
                author.name(),
                null),
            List.of());
    if (recording.overlaps(request.workspace().now(site).plusMinutes(1), LocalDateTime.MAX)) {
      throw new Refused("start", "is too late: this recording would not have ended yet.");
    }
    request
        .workspace()
        .store()
        .edit(author, edit -> edit.save(SonarRecording.KIND, site.id(), recording, null));
    int year = site.seasonOf(recording.date());
    LocalDateTime saved = recording.date().atTime(recording.start());
    String next =
        new Coverage(request.workspace(), SonarLog.of(request.workspace(), site, year))
            .needed().stream()
                .filter(
                    hour ->
                        hour.station().equals(recording.station()) && hour.start().isAfter(saved))
                .findFirst()
                .map(hour -> SonarUrls.hour(site, hour.station(), hour.start()))
                .orElse(SonarUrls.tab(site, year, ""));
    request.done(saved(recording), next);
  }

  static void correct(Request request) {
    Site site = request.site();
    Values form = request.form();
    Stored<SonarRecording> stored = stored(request);
    SonarRecording old = stored.value();
    Require.present("reason", form.optional("reason"));
    if (form.has("delete")) {
      Stored<SonarRecording> seen =
          new Stored<>(
              site.id(), old, form.text("version"), stored.imported(), stored.inConflict());
      request.edit(edit -> edit.delete(SonarRecording.KIND, seen));
      request.done(
          "The recording is deleted, so its time counts as not reviewed. Its history is kept.",
          SonarUrls.tab(site, site.seasonOf(old.date()), ""));
      return;
    }
    LocalTime typedStart = form.has("start") ? start(form) : null;
    SonarRecording corrected =
        checked(
            new SonarRecording(
                old.station(),
                old.date(),
                old.label() == null ? old.start() : typedStart,
                old.label(),
                form.has("minutes") ? seconds(form.decimal("minutes")) : null,
                marks(form, old.marks()),
                old.file(),
                old.reviewer(),
                old.make()),
            old.marks());
    request.edit(
        edit -> edit.save(SonarRecording.KIND, site.id(), corrected, form.text("version")));
    request.done(saved(corrected), SonarUrls.recording(site, corrected));
  }

  private static Stored<SonarRecording> stored(Request request) {
    Values path = request.path();
    return request
        .workspace()
        .store()
        .find(
            SonarRecording.KIND,
            request.site().id(),
            path.date("date") + "/" + path.text("station") + "/" + path.text("id"))
        .orElseThrow(() -> new NotFound("There is no such recording. It may have been deleted."));
  }

  /** Refuses a newly typed time that lies outside the recording. */
  private static SonarRecording checked(SonarRecording recording, List<Mark> before) {
    LocalTime start = recording.start();
    Integer seconds = recording.seconds();
    for (Mark mark : recording.marks()) {
      LocalTime time = mark.time();
      if (time != null
          && start != null
          && seconds != null
          && before.stream().noneMatch(old -> time.equals(old.time()))
          && Math.floorMod(
                  time.toSecondOfDay() - start.toSecondOfDay(), SonarRecording.LONGEST_SECONDS)
              > seconds) {
        throw new Refused(
            "lengths", "include a fish at " + time + ", which is outside this recording.");
      }
    }
    return recording;
  }

  private static List<Mark> marks(Values form, List<Mark> before) {
    List<Mark> marks = TypedLengths.read(Objects.toString(form.optional("lengths"), ""), before);
    if (marks.isEmpty() != form.has("none")) {
      throw new Refused(
          "lengths",
          marks.isEmpty()
              ? "are needed. If you saw no fish, choose \"Reviewed, no fish\"."
              : "must be cleared before saying that there were no fish.");
    }
    return marks;
  }

  private static LocalTime start(Values form) {
    LocalTime start = TypedLengths.time(form.text("start"));
    if (start == null) {
      throw new Refused("start", "must be a time on the 24-hour clock, such as 14:00.");
    }
    return start;
  }

  private static int seconds(double minutes) {
    if (!(60 * minutes >= 0.5 && 60 * minutes <= SonarRecording.LONGEST_SECONDS)) {
      throw new Refused("minutes", "must be above 0, and a day at most.");
    }
    return (int) Math.round(60 * minutes);
  }

  private static String saved(SonarRecording recording) {
    return "Saved "
        + (recording.marks().isEmpty() ? "no" : Words.fish(recording.fish()))
        + " fish for "
        + RecordingForm.title(recording.station(), recording.date(), recording.start())
        + ".";
  }
}
