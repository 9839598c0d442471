package org.towerlog.store;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the revisions of one import, move, merge or undo have in common. It is written in their
 * reason, which every release stores and passes on: {@code Imported from a.csv [change 7-3f9a1c]}.
 *
 * @param id a number above that of every change that its device knew, and a hash that tells apart
 *     changes made apart. An import by release 0.1.0 has only a hash.
 * @param undoes the id of the change that this one takes back
 * @param inPart whether it takes back only some of that change's records
 * @param moves how it carried records from one address to another, for an undo to reverse
 */
public record ChangeName(
    String id, String what, @Nullable String undoes, boolean inPart, @Nullable String moves) {

  static final String MARK = "[change ";
  static final String IMPORT = "Imported from ";

  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?s)(.*) \\[change (\\d{1,18}-[0-9a-f]{6})(?:; undoes (part of )?([0-9a-f-]+))?(?:; moves ([^\\]]+))?\\]");

  /** The change that a revision belongs to, or null if it was saved by itself. */
  public static @Nullable ChangeName of(Revision revision) {
    return of(revision.author(), revision.madeAt().toString(), revision.device());
  }

  /** Release 0.1.0 named no change, but gave all of an import the same time, device and reason. */
  static @Nullable ChangeName of(Author author, String madeAt, String device) {
    String reason = author.reason();
    ChangeName written = reason == null ? null : read(reason);
    if (written != null || reason == null || !author.imported() || !reason.contains(IMPORT)) {
      return written;
    }
    String id = Fingerprint.of(4, Arrays.asList(madeAt, device, author.name(), reason));
    return new ChangeName(id, reason, null, false, null);
  }

  static @Nullable ChangeName read(String reason) {
    Matcher m = reason.endsWith("]") ? WRITTEN.matcher(reason) : null;
    return m == null || !m.matches()
        ? null
        : new ChangeName(m.group(2), m.group(1), m.group(4), m.group(3) != null, m.group(5));
  }

  /** The author, with a reason that cannot pass for a change's, as a pasted one might. */
  static Author without(Author author) {
    String reason = author.reason();
    return reason == null || read(reason) == null
        ? author
        : new Author(author.name(), reason.substring(0, reason.length() - 1), author.imported());
  }

  /** Its place in the order of changes, or 0 for an import by release 0.1.0. */
  public long number() {
    int dash = id.indexOf('-');
    return dash < 0 ? 0 : Long.parseLong(id.substring(0, dash));
  }

  /** The reason that its revisions carry. Words that leave no room for the id are cut short. */
  String reason() {
    String tag =
        " "
            + MARK
            + id
            + (undoes == null ? "" : "; undoes " + (inPart ? "part of " : "") + undoes)
            + (moves == null ? "" : "; moves " + moves)
            + "]";
    int room = Require.NOTE - tag.length();
    return (what.length() <= room ? what : what.substring(0, what.offsetByCodePoints(room, -1)))
        + tag;
  }
}
