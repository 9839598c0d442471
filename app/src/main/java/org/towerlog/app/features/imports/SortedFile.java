package org.towerlog.app.features.imports;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.store.Refused;
import org.towerlog.ui.Words;

/**
 * A file, and what it is taken for.
 *
 * @param kinds the kinds that fit it best: none if it is left out, and several if it must be asked
 * @param why why it is left out; empty if it is not
 * @param chosen whether the user said what it is
 */
record SortedFile(SentFile file, List<Importer> kinds, String why, boolean chosen) {
  /** The answer that leaves a file out. */
  static final String NONE = "none";

  static final String UNREADABLE = "it cannot be read. ";
  static final String UNKNOWN = "Towerlog cannot tell what it holds";

  /** Tells the kind of a single file, by the user's word or else by its contents and name. */
  static SortedFile of(Upload one, List<Importer> all, OtherRivers rivers) {
    SentFile file = one.first();
    String said = one.answers().about(key(file)).over(one.answers()).values().optional("kind");
    if (said != null) {
      return said.equals(NONE)
          ? leftOut(file, "you left it out")
          : new SortedFile(file, List.of(find(all, said)), "", true);
    }
    Optional<String> river = rivers.of(file);
    if (river.isPresent()) {
      return leftOut(file, "it is named for another river, " + Words.name(river.get()));
    }
    try {
      InputFile opened = file.open();
      return recognise(
          file,
          one.with(List.of(new SentFile(file.field(), file.path(), file.above(), () -> opened))),
          all);
    } catch (Refused e) {
      return leftOut(file, UNREADABLE + e.getMessage());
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
      return new SortedFile(file, fits.lastEntry().getValue(), "", false);
    }
    String expected = opened.form().optional("expected");
    if (expected != null && opened.form().has(Upload.MEANT)) {
      return new SortedFile(file, List.of(find(all, expected)), "", false);
    }
    return leftOut(file, unreadable == null ? UNKNOWN : UNREADABLE + unreadable.getMessage());
  }

  static SortedFile leftOut(SentFile file, String why) {
    return new SortedFile(file, List.of(), why.replaceFirst("\\.$", ""), false);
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
