package org.towerlog.sync;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Database;
import org.towerlog.store.Sql;

/**
 * What the office last said that it holds. This is for people to read: a sync compares digests
 * whatever stands here.
 */
public final class Confirmations {
  /**
   * How one site stands.
   *
   * @param confirmedAt null if the office has never confirmed it
   * @param lacking how many of this store's revisions the office is not known to hold
   */
  public record Standing(String site, @Nullable Instant confirmedAt, long lacking) {}

  private record Row(long through, long lacking, Instant confirmedAt, Instant officeTime) {}

  private final Database database;

  public Confirmations(Database database) {
    this.database = database;
  }

  /** A site that was retired before any office had it is not waited for. */
  public List<Standing> bySite() {
    return database.read(
        sql ->
            new Holdings(sql)
                .sites().stream()
                    .map(site -> standing(sql, site))
                    .filter(
                        one -> one.confirmedAt != null || !new Holdings(sql).isRetired(one.site))
                    .toList());
  }

  /**
   * Since when the site's records have waited for the office: its last confirmation, or for want of
   * one, the site's first revision or the end of its first day, whichever is earlier.
   */
  public Instant waitingSince(Standing standing) {
    if (standing.confirmedAt != null) {
      return standing.confirmedAt;
    }
    String query = "SELECT %s FROM revision WHERE site = ? %s LIMIT 1";
    return database.read(
        sql -> {
          Instant made =
              sql.first(
                      query.formatted("made_at", "ORDER BY seq"),
                      row -> Instant.parse(row.getString(1)),
                      standing.site)
                  .orElse(Instant.MAX);
          return sql.first(
                  query.formatted("period", "AND period LIKE '%-%' ORDER BY period"),
                  row -> LocalDate.parse(row.getString(1)),
                  standing.site)
              .map(day -> day.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant())
              .filter(made::isAfter)
              .orElse(made);
        });
  }

  /** Whether this is the laptop's office. The first that it hears from is. */
  boolean isFrom(String office) {
    return database.read(OfficeId::known).orElse(office).equals(office);
  }

  /**
   * Makes this the laptop's office. What another one confirmed no longer counts.
   *
   * @return whether it had another
   */
  public boolean adopt(String office) {
    Optional<String> known = database.read(OfficeId::known);
    if (known.equals(Optional.of(office))) {
      return false;
    }
    database.write(
        sql ->
            OfficeId.remember(sql, office)
                + (known.isPresent() ? sql.update("DELETE FROM confirmation") : 0));
    return known.isPresent();
  }

  /** The revisions that came after their site's confirmation, or none if there are too many. */
  List<Span> arrivedSince(int most) {
    List<Span> spans = new ArrayList<>();
    return database.read(
        sql -> {
          Holdings holdings = new Holdings(sql);
          for (String site : holdings.sites()) {
            row(sql, site)
                .ifPresent(row -> spans.addAll(holdings.arrivedAfter(site, row.through, most + 1)));
          }
          return spans.size() > most ? List.of() : spans;
        });
  }

  /** Notes that the office holds the site's revisions up to {@code through}, but for a few. */
  void record(String site, long through, long lacking, Instant at, Instant officeTime) {
    database.write(
        sql ->
            sql.update(
                """
                INSERT INTO confirmation (site, through_seq, lacking, confirmed_at, office_time)
                VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (site) DO UPDATE SET through_seq = excluded.through_seq,
                  lacking = excluded.lacking, confirmed_at = excluded.confirmed_at,
                  office_time = excluded.office_time
                """,
                site,
                through,
                lacking,
                at.toString(),
                officeTime.toString()));
  }

  /**
   * Notes a receipt, all of whose revisions of the site are in this store by now.
   *
   * @return false if the office has said something newer, which then stands
   */
  boolean recordReceipt(String site, long revisions, Instant madeAt, Instant now) {
    // A time far in the future came from a wrong clock, and must not shut out all later receipts.
    boolean superseded =
        database
            .read(sql -> row(sql, site))
            .map(Row::officeTime)
            .filter(known -> known.isAfter(madeAt) && known.isBefore(now.plus(Duration.ofDays(1))))
            .isPresent();
    if (!superseded) {
      record Held(long newest, long count) {}
      Held held =
          database.read(
              sql -> {
                Holdings holdings = new Holdings(sql);
                return new Held(holdings.newest(site), holdings.countAfter(site, 0));
              });
      Instant at = madeAt.isAfter(now) ? now : madeAt;
      record(site, held.newest, Math.max(0, held.count - revisions), at, madeAt);
    }
    return !superseded;
  }

  private static Standing standing(Sql sql, String site) {
    Holdings holdings = new Holdings(sql);
    return row(sql, site)
        .map(
            row ->
                new Standing(
                    site, row.confirmedAt, row.lacking + holdings.countAfter(site, row.through)))
        .orElseGet(() -> new Standing(site, null, holdings.countAfter(site, 0)));
  }

  private static Optional<Row> row(Sql sql, String site) {
    return sql.first(
        "SELECT through_seq, lacking, confirmed_at, office_time FROM confirmation WHERE site = ?",
        row ->
            new Row(
                row.getLong(1),
                row.getLong(2),
                Instant.parse(row.getString(3)),
                Instant.parse(row.getString(4))),
        site);
  }
}
