package org.towerlog.sync.office;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Database;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.Sql;

/**
 * Estimates written down for those who cannot run the estimators: analysts in SQL, and a home page
 * that lists hundreds of sites. They are made again whenever a site's stamp changes.
 */
public final class EstimateTables {
  /** What the tables hold of a site as a whole. */
  public record SiteRow(
      String site, String stamp, @Nullable LocalDate latestDay, int unsignedDays) {}

  /**
   * One species in one year.
   *
   * @param notReportable why the estimate may not be given as the escapement, or null if it may
   */
  public record SeasonRow(
      int year,
      String species,
      @Nullable Double estimate,
      @Nullable Double se,
      @Nullable Double countedMinimum,
      @Nullable String notReportable,
      @Nullable String goalStatus,
      boolean running) {}

  /** One day, as the {@code daily} report gives it. */
  public record DayRow(
      LocalDate date,
      String method,
      @Nullable Double estimate,
      @Nullable Double se,
      @Nullable Double cumulative,
      boolean inProgress) {}

  private record Held(int year, String species, String hash) {}

  private final Database database;

  public EstimateTables(Database database) {
    this.database = database;
  }

  public Optional<SiteRow> site(String site) {
    return database.read(
        sql ->
            sql.first(
                "SELECT stamp, latest_day, unsigned_days FROM estimated_site WHERE site = ?",
                row -> {
                  String day = row.getString(2);
                  return new SiteRow(
                      site,
                      row.getString(1),
                      day == null ? null : LocalDate.parse(day),
                      row.getInt(3));
                },
                site));
  }

  /** Each species of the site's latest season. */
  public List<SeasonRow> latestSeason(String site) {
    return database.read(
        sql ->
            sql.list(
                """
                SELECT year, species, estimate, se, counted_minimum, not_reportable, goal_status, running
                FROM estimated_season
                WHERE site = ? AND year = (SELECT max(year) FROM estimated_season WHERE site = ?)
                ORDER BY species
                """,
                row ->
                    new SeasonRow(
                        row.getInt(1),
                        row.getString(2),
                        number(row, 3),
                        number(row, 4),
                        number(row, 5),
                        row.getString(6),
                        row.getString(7),
                        row.getInt(8) == 1),
                site,
                site));
  }

  /**
   * Replaces all that is held of a site, in one transaction.
   *
   * @param stillCurrent asked while no one else can write, so that a slow server cannot put older
   *     figures over those of a quicker one
   */
  public boolean replace(
      SiteRow site, Map<SeasonRow, List<DayRow>> seasons, BooleanSupplier stillCurrent) {
    return database.write(
        sql -> {
          if (!stillCurrent.getAsBoolean()) {
            return false;
          }
          sql.update("DELETE FROM estimated_site WHERE site = ?", site.site);
          sql.update(
              "INSERT INTO estimated_site VALUES (?, ?, ?, ?)",
              site.site,
              site.stamp,
              site.latestDay == null ? null : site.latestDay.toString(),
              site.unsignedDays);
          replaceChanged(sql, site.site, seasons);
          return true;
        });
  }

  private static void replaceChanged(Sql sql, String site, Map<SeasonRow, List<DayRow>> seasons) {
    Map<String, SeasonRow> fresh = new HashMap<>();
    seasons.forEach(
        (season, days) ->
            fresh.put(Fingerprint.of(16, List.of(season.toString(), days.toString())), season));
    for (Held held :
        sql.list(
            "SELECT year, species, days_hash FROM estimated_season WHERE site = ?",
            row -> new Held(row.getInt(1), row.getString(2), row.getString(3)),
            site)) {
      if (fresh.remove(held.hash) == null) {
        sql.update(
            "DELETE FROM estimated_season WHERE site = ? AND year = ? AND species = ?",
            site,
            held.year,
            held.species);
      }
    }
    fresh.forEach(
        (hash, season) -> insert(sql, site, season, hash, seasons.getOrDefault(season, List.of())));
  }

  private static void insert(
      Sql sql, String site, SeasonRow season, String hash, List<DayRow> days) {
    sql.update(
        "INSERT INTO estimated_season VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        site,
        season.year,
        season.species,
        season.estimate,
        season.se,
        season.countedMinimum,
        season.notReportable,
        season.goalStatus,
        season.running ? 1 : 0,
        hash);
    for (DayRow day : days) {
      sql.update(
          "INSERT INTO estimated_day VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
          site,
          season.year,
          season.species,
          day.date.toString(),
          day.method,
          day.estimate,
          day.se,
          day.cumulative,
          day.inProgress ? 1 : 0);
    }
  }

  private static @Nullable Double number(ResultSet row, int column) throws SQLException {
    double value = row.getDouble(column);
    return row.wasNull() ? null : value;
  }
}
