package org.towerlog.app.platform.tables;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.app.platform.tables.spelling.WrittenNumber;
import org.towerlog.store.Refused;
import org.towerlog.store.site.TableMapping;

/**
 * What the reader knows and notes during one import, beyond the cells: the mappings that the site
 * remembers, those that it should, and the rows that were passed over.
 */
public final class Reading {
  /** A remark for the summary. One with no place is a plain sentence. */
  public record Remark(String what, @Nullable String place) {}

  private final List<TableMapping> remembered;
  private final Map<String, TableMapping> toRemember = new LinkedHashMap<>();
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final Set<Heading> asked = new LinkedHashSet<>();
  private final Set<String> headingsFound = new HashSet<>();
  private final Set<String> sites = new LinkedHashSet<>();
  private boolean anyTable;

  public Reading(List<TableMapping> remembered) {
    this.remembered = List.copyOf(remembered);
  }

  /**
   * The remembered answers for a row of headings. Those given for another subject hold too, unless
   * they chose among rows or among columns of numbers: that choice may have been the subject.
   */
  Mapping recall(Line headings, @Nullable Line next, String subject) {
    List<String> keys = remembered.isEmpty() ? List.of() : keys(headings);
    return remembered.stream()
        .filter(saved -> saved.headings().equals(keys))
        .sorted(Comparator.comparing(saved -> !saved.subject().equals(subject)))
        .filter(saved -> saved.subject().equals(subject) || choseNothing(saved, headings, next))
        .map(Reading::mapping)
        .findFirst()
        .orElse(Mapping.NONE);
  }

  private static boolean choseNothing(TableMapping saved, Line headings, @Nullable Line next) {
    long numbers =
        IntStream.range(0, headings.width())
            .filter(i -> !Headings.YEAR.matches(headings.text(i)))
            .filter(i -> next != null && WrittenNumber.of(next.text(i)).isNumber())
            .count();
    return saved.only().isEmpty()
        && numbers <= 1
        && mapping(saved).roles().stream()
            .noneMatch(role -> SpeciesNames.mentioned(role.heading()).contains(saved.subject()));
  }

  private static Mapping mapping(TableMapping saved) {
    return Mapping.parse(saved.map(), saved.code(), saved.only());
  }

  /** Years are left out, since a sheet with a column a year gains one each season. */
  private static List<String> keys(Line headings) {
    return IntStream.range(0, headings.width())
        .mapToObj(i -> Cell.shortened(Heading.key(headings.text(i))))
        .filter(key -> !key.isEmpty() && !key.matches("(19|20)\\d\\d"))
        .sorted()
        .toList();
  }

  /** Notes a table whose rows are being read. */
  void read(HeadingRow headings, Sheet sheet, Layout layout) {
    anyTable = true;
    headingsFound.addAll(headings.answersFound(layout));
    asked.addAll(layout.all());
    Mapping all = headings.mapping();
    if (!headings.recalled().isEmpty()) {
      remark(
          "%s is read as an earlier file with these headings was: %s."
              .formatted(sheet.file(), headings.recalled()),
          null);
    }
    if (!all.equals(headings.recalled())) {
      TableMapping saved =
          new TableMapping(
              keys(headings.line()),
              sheet.hints().subject(),
              texts(all.roles()),
              texts(all.codes()),
              texts(all.only()));
      toRemember.put(saved.key(), saved);
    }
  }

  private static List<String> texts(List<?> answers) {
    return answers.stream().map(Object::toString).toList();
  }

  void asked(Heading role) {
    asked.add(role);
  }

  void remark(String what, @Nullable String place) {
    remarks.add(new Remark(what, place));
  }

  /** Names a site that takes rows, where the user named none. It remembers the answers. */
  public void wentTo(String site) {
    sites.add(site);
  }

  public Set<String> sites() {
    return sites;
  }

  public Collection<Remark> remarks() {
    return remarks;
  }

  public Collection<TableMapping> toRemember() {
    return toRemember.values();
  }

  /** Refuses an answer that had no effect, since the user believes that it had. */
  public void requireUsed(Mapping given) {
    if (!anyTable && !given.isEmpty()) {
      throw new Refused("--map, --code and --only are for tables, and no table was read.");
    }
    for (Mapping.Role role : given.roles()) {
      if (!role.name().equals(Mapping.IGNORE)
          && asked.stream().noneMatch(known -> known.matches(role.name()))) {
        throw new Refused(
            "This import has no role \"%s\". Its roles are %s."
                .formatted(
                    role.name(),
                    asked.stream()
                        .map(Heading::role)
                        .distinct()
                        .collect(Collectors.joining(", "))));
      }
    }
    Stream.concat(
            given.roles().stream().map(Mapping.Role::heading),
            given.codes().stream().map(Mapping.Code::heading))
        .filter(heading -> !heading.isEmpty() && !headingsFound.contains(heading))
        .findFirst()
        .ifPresent(
            heading -> {
              throw new Refused("There is no column headed \"" + heading + "\".");
            });
  }
}
