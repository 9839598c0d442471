package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Total;

/** A season as it is estimated now: its days, their total, and the verdict on it. */
public final class Escapement {
  private final Season season;
  private final Total total;
  private final Circumstances circumstances;
  private final Verdict verdict;
  private final @Nullable SoFar today;
  private final List<String> notes;
  private final List<String> cautions;

  Escapement(
      Season season,
      Total total,
      Circumstances circumstances,
      @Nullable SoFar today,
      List<String> notes,
      List<String> cautions) {
    this.season = season;
    this.total = total;
    this.circumstances = circumstances;
    this.verdict = circumstances.verdict(season, total);
    this.today = today;
    this.notes = List.copyOf(notes);
    this.cautions = List.copyOf(cautions);
  }

  public SeasonKey key() {
    return circumstances.key();
  }

  public Season season() {
    return season;
  }

  /** The sum of the days. What people are told of it is the {@link #verdict}. */
  public Total total() {
    return total;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Null unless the day in progress belongs to this season and has a usable count. */
  public @Nullable SoFar today() {
    return today;
  }

  /** Whether counts are still coming. */
  public boolean running() {
    return verdict.running();
  }

  /** How the sonar and modelled days came about, for whoever asks. */
  public List<String> notes() {
    return notes;
  }

  /** What must be said wherever the total is, in whole sentences. */
  public List<String> cautions() {
    return cautions;
  }

  /** The season as it stood at the end of a day, by today's estimates. */
  public Escapement through(LocalDate last) {
    Season part = season.through(last);
    return part.days().size() == season.days().size()
        ? this
        : new Escapement(part, part.total(), circumstances.underWay(), today, notes, cautions);
  }

  /** The season up to the last of some days, as if no other day had an estimate. */
  public Escapement only(NavigableSet<LocalDate> dates) {
    Escapement part = through(dates.last());
    List<Day> days =
        part.season.days().stream()
            .map(day -> dates.contains(day.date()) ? day : new Day(day.date(), Method.NONE, null))
            .toList();
    Season shown = new Season(days, season.sources(), season.model());
    return new Escapement(shown, shown.total(), part.circumstances, null, List.of(), cautions);
  }

  Escapement noting(String note) {
    return new Escapement(
        season,
        total,
        circumstances,
        today,
        Stream.concat(Stream.of(note), notes.stream()).toList(),
        cautions);
  }

  /** The same days, with their total from another estimator. */
  public Escapement with(Total other) {
    return new Escapement(season, other, circumstances, today, List.of(), cautions);
  }

  /** The total's 90% interval, which goes below zero only if fish were seen going down. */
  public @Nullable Interval interval() {
    return circumstances.readable(total.interval90(), season.days());
  }

  /** A day's 90% interval, likewise; null without an estimate or a variance. */
  public @Nullable Interval interval(LocalDate date) {
    Day day = season.on(date);
    return day.estimate() == null
        ? null
        : circumstances.readable(day.estimate().interval90(), List.of(day));
  }
}
