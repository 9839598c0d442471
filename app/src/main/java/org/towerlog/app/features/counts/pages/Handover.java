package org.towerlog.app.features.counts.pages;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.HandoverNote;
import org.towerlog.ui.Words;

/** What one shift passes to the next, and to the lead: notes, and the state of the water. */
public final class Handover {
  private static final int MOST_SHOWN = 4;

  /** Long enough for a lead's days off. Older notes stay on their day's page. */
  private static final int DAYS_FOR_THE_LEAD = 7;

  private record Note(LocalDateTime at, String observer, String text) {
    String words() {
      return "“%s” (%s, %s %s)"
          .formatted(text, observer, Words.day(at.toLocalDate()), at.toLocalTime());
    }
  }

  private record Recent(Site site, int year) {}

  private Handover() {}

  static void leave(Request request) {
    Site site = request.site();
    Author author = request.author();
    LocalDateTime now = request.workspace().now(site).truncatedTo(ChronoUnit.MINUTES);
    HandoverNote note =
        new HandoverNote(
            now.toLocalDate(), now.toLocalTime(), author.name(), request.form().text("text"));
    request.workspace().store().edit(author, edit -> edit.put(HandoverNote.KIND, site.id(), note));
    request.redirect(Urls.page(site, "count"));
  }

  /** The last day's notes, newest first. Those left for the next shift come before any other. */
  static List<String> notes(Workspace workspace, Site site) {
    LocalDateTime now = workspace.now(site);
    LocalDate today = now.toLocalDate();
    return Stream.of(
            left(workspace, site, today.minusDays(1), today),
            inCounts(workspace, site, today.minusDays(1), today))
        .flatMap(
            notes ->
                notes
                    .filter(note -> note.at().isAfter(now.minusHours(25)))
                    .sorted(Comparator.comparing(Note::at).reversed())
                    .limit(MOST_SHOWN))
        .map(Note::words)
        .toList();
  }

  /** The latest readings of today or yesterday, in words; null if there are none. */
  static @Nullable String water(Workspace workspace, Site site) {
    LocalDate today = workspace.today(site);
    return workspace.store().between(Conditions.KIND, site.id(), today.minusDays(1), today).stream()
        .map(Stored::value)
        .filter(read -> !readings(read).isEmpty())
        .max(Comparator.comparing(Conditions::key))
        .map(
            read ->
                "%s (%s, shift %s)".formatted(readings(read), Words.day(read.date()), read.shift()))
        .orElse(null);
  }

  private static String readings(Conditions read) {
    return Stream.of(
            read.levelCm() == null ? null : Words.plain(read.levelCm()) + " cm",
            read.waterCelsius() == null ? null : Words.plain(read.waterCelsius()) + " °C",
            read.weather() == null ? null : "weather " + read.weather())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }

  /** The season's recent notes, each of which stands until the lead has seen it. */
  public static List<Finding> findings(Workspace workspace, Site site, int year) {
    return workspace.cache().get(new Recent(site, year), () -> recent(workspace, site, year));
  }

  private static List<Finding> recent(Workspace workspace, Site site, int year) {
    LocalDate last = workspace.today(site);
    LocalDate first = last.minusDays(DAYS_FOR_THE_LEAD);
    return Stream.concat(left(workspace, site, first, last), inCounts(workspace, site, first, last))
        .filter(note -> site.seasonOf(site.dayOf(note.at())) == year)
        .map(
            note -> {
              LocalDate day = site.dayOf(note.at());
              String text = "Note: " + note.words();
              return new Finding(day, "note", note.toString(), text, Urls.day(site, day))
                  .as(Finding.Weight.NOTE, "Open");
            })
        .toList();
  }

  private static Stream<Note> left(Workspace workspace, Site site, LocalDate from, LocalDate to) {
    return workspace.store().between(HandoverNote.KIND, site.id(), from, to).stream()
        .map(Stored::value)
        .map(note -> new Note(note.date().atTime(note.time()), note.observer(), note.text()));
  }

  /** A count with no observer is from a sheet, whose notes are the importer's. */
  private static Stream<Note> inCounts(
      Workspace workspace, Site site, LocalDate from, LocalDate to) {
    return workspace.store().between(Count.KIND, site.id(), from, to).stream()
        .map(Stored::value)
        .flatMap(
            count ->
                count.note() == null || count.observer() == null
                    ? Stream.empty()
                    : Stream.of(
                        new Note(
                            count.date().atTime(count.hour(), 0), count.observer(), count.note())));
  }
}
