package org.towerlog.app.features.imports;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.store.Refused;

/**
 * A file, and what it is taken for.
 *
 * @param kinds the kinds that fit it best: none if it is left out, and several if it must be asked
 * @param why why it, or some of its tabs, is left out; empty if nothing is
 * @param chosen whether the user said what it is
 * @param doubtful whether leaving it out must be agreed to, as the user may be counting on it
 */
record SortedFile(
    SentFile file, List<Importer> kinds, String why, boolean chosen, boolean doubtful) {
  /** The answer that leaves a file out. */
  static final String NONE = "none";

  static final String UNKNOWN = "Towerlog cannot tell what it holds";

  /** Tells the kind of a single file, by the user's word or else by its contents and name. */
  static SortedFile of(Upload one, List<Importer> all) {
    SentFile file = one.first();
    String said = one.answers().about(key(file)).over(one.answers()).values().optional("kind");
    if (said != null) {
      return said.equals(NONE)
          ? new SortedFile(file, List.of(), "you left it out", true, false)
          : new SortedFile(file, List.of(find(all, said)), "", true, false);
    }

    try {
      InputFile opened = file.open();
      return recognise(
          file,
          one.with(List.of(new SentFile(file.field(), file.path(), file.above(), () -> opened))),
          all);
    } catch (Refused e) {
      return unreadable(file, e);
    }
  }

  private static SortedFile recognise(SentFile file, Upload opened, List<Importer> all) {
    NavigableMap<Importer.Fit, List<Importer>> fits = new TreeMap<>();
    Refused unreadable = null;
    for (Importer kind : all) {
      try {
        fits.computeIfAbsent(kind.recogniser().apply(opened), fit -> new ArrayList<>()).add(kind);
      } catch (Refused e) {
        // A sonar's export is no table, and the other way round.
        unreadable = e;
      }
    }
    fits.remove(Importer.Fit.NO);
    if (!fits.isEmpty()) {
      List<Importer> best = fits.pollLastEntry().getValue();
      return new SortedFile(file, best, otherTabs(opened, fits.values()), false, false);
    }
    String expected = opened.form().optional("expected");
    if (expected != null && opened.form().has(Upload.MEANT)) {
      return new SortedFile(file, List.of(find(all, expected)), "", false, false);
    }
    return unreadable == null ? leftOut(file, UNKNOWN) : unreadable(file, unreadable);
  }

  /** A workbook is read as one kind, so a tab of another must not pass without a word. */
  private static String otherTabs(Upload opened, Collection<List<Importer>> lesser) {
    List<Importer> kinds = lesser.stream().flatMap(List::stream).toList();
    return kinds.isEmpty()
            || !opened.first().path().matches("(?is).*\\.(xls.?|ods)")
            || opened.first().open().sheets(opened.hints()).size() < 2
        ? ""
        : "if it also holds " + ids(kinds) + ", add it again and choose that kind (--kind)";
  }

  /** A text or JSON file may be anything, but a table that cannot be opened was probably meant. */
  private static SortedFile unreadable(SentFile file, Refused cause) {
    SortedFile out = leftOut(file, "it cannot be read. " + cause.getMessage());
    return file.path().matches("(?is).*\\.(txt|json)") ? out : out.inDoubt();
  }

  SortedFile inDoubt() {
    return new SortedFile(file, kinds, why, chosen, true);
  }

  static SortedFile leftOut(SentFile file, String why) {
    return new SortedFile(file, List.of(), why.replaceFirst("\\.$", ""), false, false);
  }

  static Importer find(List<Importer> all, String id) {
    return all.stream()
        .filter(kind -> kind.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new NotFound(
                    "There is no import called '%s'. The kinds are %s.".formatted(id, ids(all))));
  }

  static String ids(List<Importer> kinds) {
    return kinds.stream().map(Importer::id).collect(Collectors.joining(", "));
  }

  /** What the names of a file's own fields start with. */
  static String key(SentFile file) {
    return "f"
        + UUID.nameUUIDFromBytes(
                (file.above() + "/" + file.path()).getBytes(StandardCharsets.UTF_8))
            .toString()
            .substring(0, 13);
  }
}
