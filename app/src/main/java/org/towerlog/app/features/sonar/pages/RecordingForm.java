package org.towerlog.app.features.sonar.pages;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.SonarCounts;
import org.towerlog.store.Address;
import org.towerlog.store.Revision;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.sonar.RecordingPage;

/** The form for one recording, with the history of its corrections. */
final class RecordingForm {
  private final Workspace workspace;
  private final Site site;

  RecordingForm(Request request) {
    workspace = request.workspace();
    site = request.site();
  }

  RecordingPage empty(@Nullable String station, LocalDateTime hour) {
    FormField stations = SonarPages.stationField(site).holding(Objects.toString(station, ""));
    String name =
        station == null
            ? "Sonar recording"
            : title(station, hour.toLocalDate(), hour.toLocalTime());
    List<Link> others = new ArrayList<>();
    DataTable history = history(List.of());
    if (station != null) {
      inHour(station, hour).forEach(other -> others.add(link(other)));
      history =
          history(
              new SonarRecording(
                  station,
                  hour.toLocalDate(),
                  hour.toLocalTime(),
                  null,
                  null,
                  List.of(),
                  null,
                  null,
                  null));
    }
    return new RecordingPage(
        name,
        Urls.page(site, "sonar/enter"),
        null,
        stations,
        hour.toLocalDate().toString(),
        hour.toLocalTime().toString(),
        false,
        Integer.toString(SonarCounts.SLOT_MINUTES),
        "",
        List.of(),
        others,
        history,
        back(hour.toLocalDate()));
  }

  RecordingPage holding(Stored<SonarRecording> stored) {
    SonarRecording recording = stored.value();
    List<Notice> notices = new ArrayList<>();
    if (stored.inConflict()) {
      notices.add(
          new Notice(
              Tone.WARN,
              "Two computers saved different fish for this recording. Both are in its history below; saving settles it."));
    }
    if (!recording.timed()) {
      notices.add(
          new Notice(Tone.WARN, "Its fish are not expanded until it has a start and a length."));
    }
    List<Link> others = new ArrayList<>();
    if (recording.start() != null) {
      LocalDateTime hour = recording.date().atTime(recording.start().getHour(), 0);
      inHour(recording.station(), hour).stream()
          .filter(other -> !other.key().equals(recording.key()))
          .forEach(other -> others.add(link(other)));
      others.add(
          new Link("Add another", SonarUrls.hour(site, recording.station(), hour) + "&new=yes"));
    }
    return new RecordingPage(
        title(recording.station(), recording.date(), recording.start()),
        SonarUrls.recording(site, recording),
        stored.version(),
        SonarPages.stationField(site),
        recording.date().toString(),
        Objects.toString(recording.start(), ""),
        recording.label() == null,
        minutes(recording),
        recording.marks().stream()
            .map(mark -> TypedLengths.write(mark) + "\n")
            .collect(Collectors.joining()),
        notices,
        others,
        history(recording),
        back(recording.date()));
  }

  /** The station's recordings that start in the hour or run into it, longest first. */
  List<SonarRecording> inHour(String station, LocalDateTime hour) {
    return workspace
        .store()
        .between(
            SonarRecording.KIND, site.id(), hour.toLocalDate().minusDays(1), hour.toLocalDate())
        .stream()
        .map(Stored::value)
        .filter(one -> one.station().equals(station) && one.overlaps(hour, hour.plusHours(1)))
        .sorted(Comparator.comparing(one -> -Objects.requireNonNullElse(one.seconds(), 0)))
        .toList();
  }

  static String title(String station, LocalDate date, @Nullable LocalTime start) {
    return Words.name(station)
        + " station, "
        + Words.weekday(date)
        + (start == null ? "" : ", " + start);
  }

  private Link link(SonarRecording recording) {
    return new Link(
        "Also " + recording.start() + " (" + recording.fish() + " fish)",
        SonarUrls.recording(site, recording));
  }

  private String back(LocalDate date) {
    return SonarUrls.tab(site, site.seasonOf(date), "");
  }

  private DataTable history(SonarRecording recording) {
    return history(
        workspace
            .store()
            .history(new Address(site.id(), SonarRecording.KIND.name(), recording.key()))
            .newestFirst());
  }

  private DataTable history(List<Revision> revisions) {
    return DataTable.of("History, newest first", revisions)
        .text("When", revision -> Words.moment(revision.madeAt(), site.zone()))
        .text("Who", revision -> revision.author().name())
        .text("Fish", RecordingForm::values)
        .text("Why", revision -> Objects.toString(revision.author().reason(), ""))
        .build();
  }

  private static String values(Revision revision) {
    if (revision.body() == null) {
      return "Deleted";
    }
    SonarRecording recording = SonarRecording.KIND.decode(revision.body());
    return recording.fish()
        + " fish"
        + (recording.seconds() == null ? "" : " in " + minutes(recording) + " minutes")
        + (recording.marks().isEmpty()
            ? ""
            : recording.marks().stream()
                .map(TypedLengths::write)
                .collect(Collectors.joining("; ", ": ", "")));
  }

  private static String minutes(SonarRecording recording) {
    return recording.seconds() == null ? "" : Words.plain(recording.seconds() / 60.0);
  }
}
