package org.towerlog.sync;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Revisions;
import org.towerlog.store.Sql;

/**
 * A revision in transit: the columns of its row, not yet trusted. It travels with the id that it
 * was stored under, so that damage on the sender's disk shows and does not spread.
 */
record Parcel(
    String id,
    String site,
    String kind,
    String key,
    String period,
    String parents,
    @Nullable String body,
    String author,
    @Nullable String reason,
    boolean imported,
    String madeAt,
    String device) {

  /** Travels in place of values that are too large, so that the receiver reports them. */
  static final String WITHHELD = "";

  static final String COLUMNS = "id, " + Revisions.COLUMNS;

  static Parcel read(ResultSet row) throws SQLException {
    String body = Sql.optionalText(row, "body");
    return new Parcel(
        Sql.text(row, "id"),
        Sql.text(row, "site"),
        Sql.text(row, "kind"),
        Sql.text(row, "record_key"),
        Sql.text(row, "period"),
        Sql.text(row, "parents"),
        bytes(body) > SyncLimits.BODY ? WITHHELD : body,
        Sql.text(row, "author"),
        Sql.optionalText(row, "reason"),
        row.getInt("imported") == 1,
        Sql.text(row, "made_at"),
        Sql.text(row, "device"));
  }

  static Parcel read(Unpacker in) {
    return new Parcel(
        in.text(),
        in.text(),
        in.text(),
        in.text(),
        in.text(),
        in.text(),
        in.optionalText(),
        in.text(),
        in.optionalText(),
        in.flag(),
        in.text(),
        in.text());
  }

  void write(Packer out) {
    out.text(id).text(site).text(kind).text(key).text(period).text(parents).text(body);
    out.text(author).text(reason).flag(imported).text(madeAt).text(device);
  }

  String path() {
    return Branch.path(period, id);
  }

  /** About how many bytes it takes before compression. */
  int size() {
    return 120 + bytes(key) + bytes(parents) + bytes(body) + bytes(author) + bytes(reason);
  }

  static int bytes(@Nullable String text) {
    return text == null ? 0 : text.getBytes(StandardCharsets.UTF_8).length;
  }
}
