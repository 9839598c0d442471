package org.towerlog.app.surveys;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.output.Report;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.composition.Composition;
import org.towerlog.estimates.composition.Group;
import org.towerlog.estimates.composition.Lengths;
import org.towerlog.estimates.composition.Sex;

/** The {@code composition} report, for the command and the workbook alike. */
public final class CompositionReport {
  /** What a row stands for. */
  enum By {
    BOTH,
    SEX,
    AGE
  }

  private CompositionReport() {}

  static Report of(Composition composition, By by) {
    List<Group> groups =
        switch (by) {
          case BOTH -> composition.bySexAndAge();
          case SEX -> Stream.of(Sex.values()).map(composition::sex).toList();
          case AGE -> composition.byAge();
        };
    return fields(Report.rows(groups), group -> group).build();
  }

  /** Adds the report's fields to rows that hold a group. */
  public static <T> Report.Builder<T> fields(Report.Builder<T> rows, Function<T, Group> group) {
    return rows.field("sex", row -> word(group.apply(row).sex()))
        .field("age", row -> Objects.toString(group.apply(row).age(), null))
        .field("fish", row -> group.apply(row).fish())
        .field("mean_length_mm", 1, row -> value(meanLength(group.apply(row))))
        .field("length_se", 1, row -> se(meanLength(group.apply(row))))
        .field("raw_share", 3, row -> value(group.apply(row).rawShare()))
        .field("raw_share_se", 3, row -> se(group.apply(row).rawShare()))
        .field("share", 3, row -> value(group.apply(row).share()))
        .field("share_se", 3, row -> se(group.apply(row).share()))
        .field("estimate", row -> value(group.apply(row).escapement()))
        .field("se", 1, row -> se(group.apply(row).escapement()))
        .field("raw_estimate", row -> value(group.apply(row).rawEscapement()))
        .field("raw_se", 1, row -> se(group.apply(row).rawEscapement()))
        .field("share_of_sex", 3, row -> value(group.apply(row).withinSex()))
        .field("min_length_mm", row -> length(group.apply(row), Lengths::min))
        .field("max_length_mm", row -> length(group.apply(row), Lengths::max));
  }

  static @Nullable String word(@Nullable Sex sex) {
    return sex == null ? null : sex.name().toLowerCase(Locale.ROOT);
  }

  static @Nullable Estimate meanLength(Group group) {
    return group.lengths() == null ? null : group.lengths().mean();
  }

  static @Nullable Double length(Group group, ToDoubleFunction<Lengths> part) {
    return group.lengths() == null ? null : part.applyAsDouble(group.lengths());
  }

  static @Nullable Double value(@Nullable Estimate estimate) {
    return estimate == null ? null : estimate.value();
  }

  static @Nullable Double se(@Nullable Estimate estimate) {
    return estimate == null ? null : estimate.se();
  }
}
