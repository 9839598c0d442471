package org.towerlog.sync;

/**
 * A revision that a store would not take. Its sender keeps it and offers it at every sync, so it
 * crosses as soon as the cause is gone, as after an upgrade.
 *
 * @param record its kind and key, for people to read
 */
public record Rejection(String id, String site, String record, String reason) {
  private static final int LONGEST = 160;

  public Rejection {
    id = printable(id);
    site = printable(site);
    record = printable(record);
    reason = printable(reason);
  }

  /** Text from the other side, made fit for a terminal, a log and a database. */
  static String printable(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST - 3) + "..." : text;
    return shown.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }

  /** The first of the rejections in full, and how many there are. */
  static String describe(String receiver, long count, Rejection first) {
    return "%s would not take %d %s, such as %s of %s: %s"
        .formatted(
            receiver,
            count,
            count == 1 ? "change" : "changes",
            first.record,
            first.site,
            first.reason);
  }

  void write(Packer out) {
    out.text(id).text(site).text(record).text(reason);
  }

  static Rejection read(Unpacker in) {
    return new Rejection(in.text(), in.text(), in.text(), in.text());
  }
}
