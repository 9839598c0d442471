package org.towerlog.sync;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Revisions;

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
    String body = row.getString("body");
    return new Parcel(
        row.getString("id"),
        row.getString("site"),
        row.getString("kind"),
        row.getString("record_key"),
        row.getString("period"),
        row.getString("parents"),
        bytes(body) > SyncLimits.BODY ? WITHHELD : body,
        row.getString("author"),
        row.getString("reason"),
        row.getInt("imported") == 1,
        row.getString("made_at"),
        row.getString("device"));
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
