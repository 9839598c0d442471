package org.towerlog.app.features.counts.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** Pairs loose tower sheets: for each year, one of clarity and one for each species. */
final class SheetPairing {
  private static final String NONE = "none of these";

  private final Upload upload;
  private final Site site;
  private final Summary notes = new Summary();

  private SheetPairing(Upload upload) {
    this.upload = upload;
    this.site = upload.site();
  }

  /** The target gives a fresh import for each year. */
  static Import read(Upload upload, Supplier<CountImport> target) {
    SheetPairing pairing = new SheetPairing(upload);
    List<Import> years = new ArrayList<>();
    List<LooseSheet> all = pairing.sheets();
    pairing
        .byYear(all)
        .forEach((year, sheets) -> years.add(pairing.join(year, sheets, target.get())));
    return (edit, summary) -> {
      all.forEach(sheet -> sheet.checkTab(edit, summary));
      years.forEach(year -> year.store(edit, summary));
      summary.include(pairing.notes);
    };
  }

  /** Of a workbook with several rivers' tabs, those that name this one. */
  private List<LooseSheet> sheets() {
    List<LooseSheet> sheets = new ArrayList<>();
    for (SentFile sent : upload.sent()) {
      InputFile file = sent.open();
      List<Table> tabs = file.tables(upload.hints(), Headings.DATE, ShiftSheet.SHIFT);
      boolean someAreOurs = tabs.stream().anyMatch(this::isOurs);
      for (Table tab : tabs) {
        LooseSheet sheet = new LooseSheet(sent, file, tab, site);
        boolean twinOfOurs =
            someAreOurs
                && !isOurs(tab)
                && tabs.stream()
                    .filter(this::isOurs)
                    .anyMatch(
                        ours ->
                            new LooseSheet(sent, file, ours, site).named().equals(sheet.named()));
        if (twinOfOurs) {
          notes.fact(sheet.where() + " is left out, for the tab that names " + site.name() + ".");
        } else if (tabs.size() > 1 && sheet.named().isEmpty() && sheet.cells().isEmpty()) {
          notes.fact(sheet.where() + " is left out, as it is blank.");
        } else {
          sheets.add(sheet);
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new Refused("Choose the file to import.");
    }
    return sheets;
  }

  private boolean isOurs(Table tab) {
    return Clues.in(tab.sheet().tab()).names(site);
  }

  private Map<Integer, List<LooseSheet>> byYear(List<LooseSheet> sheets) {
    Integer given = upload.form().optionalWhole("year");
    if (given != null) {
      return Map.of(given, sheets);
    }
    Set<Integer> years =
        sheets.stream().flatMap(sheet -> sheet.year().stream()).collect(Collectors.toSet());
    Integer nearby = upload.form().optionalWhole(Upload.YEAR_NEARBY);
    if (years.size() == 1) {
      return Map.of(years.iterator().next(), sheets);
    }
    if (years.isEmpty() && nearby != null) {
      notes.doubt(
          "The tower sheets give no year. They are read as %d only because other files' names have that year; if it is another, give the year (--year)."
              .formatted(nearby));
      return Map.of(nearby, sheets);
    }
    return sheets.stream()
        .collect(
            Collectors.groupingBy(
                sheet -> sheet.year().orElseThrow(() -> whichYear(sheet)),
                TreeMap::new,
                Collectors.toList()));
  }

  private static Question whichYear(LooseSheet sheet) {
    return new Question(
        sheet.where()
            + ": its days have no year, and its name and folder give none. Give the year (--year Y).",
        "year",
        "Which year are these sheets from?",
        List.of());
  }

  private Import join(int year, List<LooseSheet> sheets, CountImport into) {
    Map<String, List<LooseSheet>> subjects = new TreeMap<>();
    for (LooseSheet sheet : sheets) {
      List<String> inRows = RowLabels.speciesIn(sheet.table(), site).stream().toList();
      if (!inRows.isEmpty()) {
        inRows.forEach(
            species -> subjects.computeIfAbsent(species, s -> new ArrayList<>()).add(sheet));
        continue;
      }
      String subject = subject(sheet);
      if (subject.equals(LooseSheet.CLARITY) || site.species().contains(subject)) {
        subjects.computeIfAbsent(subject, s -> new ArrayList<>()).add(sheet);
      } else if (subject.equals(NONE)) {
        notes.fact(sheet.where() + " is left out, as you said.");
      } else {
        notes.doubt(
            "%s is left out: it holds %s, which %s does not count."
                .formatted(sheet.where(), subject, site.name()));
      }
    }
    TowerSheets joined = new TowerSheets(into, year, upload.hints());
    subjects.forEach(
        (subject, rivals) -> {
          LooseSheet sheet = one(subject, year, rivals);
          joined.add(subject, sheet.file(), sheet.table().sheet());
          notes.fact("%s, %d: %s.".formatted(Words.name(subject), year, sheet.where()));
        });
    if (!subjects.containsKey(LooseSheet.CLARITY) && site.in(year).protocol().asksClarity()) {
      notes.doubt(
          "There is no sheet of clarity for %d, so new counts are used whatever the water was like, and blank cells are left missing."
              .formatted(year));
    }
    return joined.join();
  }

  /** A script's form names each sheet by its field. */
  private String subject(LooseSheet sheet) {
    String name = "holds-" + Heading.key(sheet.where());
    String field = sheet.sent().field();
    boolean wholeWorkbook = upload.sent().size() == 1 && sheet.file().isWorkbook();
    if (field.startsWith("counts-") || (field.equals(LooseSheet.CLARITY) && !wholeWorkbook)) {
      return field.replaceFirst("^counts-", "");
    }
    return Optional.ofNullable(upload.form().optional(name))
        .or(sheet::named)
        .or(() -> Optional.of(LooseSheet.CLARITY).filter(clarity -> sheet.looksLikeClarity()))
        .or(() -> Optional.ofNullable(upload.form().optional("species")).map(site::requireSpecies))
        .or(() -> site.species().stream().findFirst().filter(only -> site.species().size() == 1))
        .orElseThrow(
            () ->
                new Question(
                    sheet.where()
                        + ": its name does not say what it holds. Give the species (--species S), or use 'import tower-sheets'.",
                    name,
                    "What does " + sheet.where() + " hold?",
                    Stream.concat(site.species().stream(), Stream.of(LooseSheet.CLARITY, NONE))
                        .toList()));
  }

  /** Of several sheets for one subject, any will do if they agree. */
  private LooseSheet one(String subject, int year, List<LooseSheet> rivals) {
    String name = "sheet-" + subject + "-" + year;
    List<String> names = rivals.stream().map(LooseSheet::where).toList();
    int chosen = names.indexOf(upload.form().optional(name));
    if (chosen >= 0) {
      return rivals.get(chosen);
    }
    if (rivals.stream().map(LooseSheet::cells).distinct().count() > 1) {
      throw new Question(
          "%s all hold %s for %d, and they differ. Import only one of them."
              .formatted(String.join(" and ", names), subject, year),
          name,
          "Which sheet of " + subject + " is right?",
          names);
    }
    LooseSheet plainest =
        Collections.min(
            rivals,
            Comparator.comparing((LooseSheet sheet) -> sheet.table().columns().size())
                .thenComparing(LooseSheet::where));
    names.stream()
        .filter(other -> !other.equals(plainest.where()))
        .forEach(
            other -> notes.oddity("Copies of a sheet, with the same counts, read once", other));
    return plainest;
  }
}
