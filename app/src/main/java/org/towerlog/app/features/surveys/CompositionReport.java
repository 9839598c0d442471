package org.towerlog.app.features.surveys;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.composition.Composition;
import org.towerlog.estimates.composition.Group;
import org.towerlog.estimates.composition.Lengths;
import org.towerlog.estimates.composition.Sex;

/** The {@code composition} report, for the command and the workbook alike. */
public final class CompositionReport {
  /** What a row stands for. */
  public enum By {
    BOTH,
    SEX,
    AGE
  }

  private CompositionReport() {}

  public static Report of(Composition composition, By by) {
    List<Group> groups =
        switch (by) {
          case BOTH -> composition.bySexAndAge();
          case SEX -> Stream.of(Sex.values()).map(composition::sex).toList();
          case AGE -> composition.byAge();
        };
    return of(groups);
  }

  public static Report of(List<Group> groups) {
    return Report.rows(groups)
        .field("sex", group -> word(group.sex()))
        .field("age", group -> Objects.toString(group.age(), null))
        .field("fish", group -> group.fish())
        .field("mean_length_mm", 1, group -> value(meanLength(group)))
        .field("length_se", 1, group -> se(meanLength(group)))
        .field("raw_share", 3, group -> value(group.rawShare()))
        .field("raw_share_se", 3, group -> se(group.rawShare()))
        .field("share", 3, group -> value(group.share()))
        .field("share_se", 3, group -> se(group.share()))
        .field("estimate", group -> value(group.escapement()))
        .field("se", 1, group -> se(group.escapement()))
        .field("raw_estimate", group -> value(group.rawEscapement()))
        .field("raw_se", 1, group -> se(group.rawEscapement()))
        .field("share_of_sex", 3, group -> value(group.withinSex()))
        .field("min_length_mm", group -> length(group, Lengths::min))
        .field("max_length_mm", group -> length(group, Lengths::max))
        .build();
  }

  static @Nullable String word(@Nullable Sex sex) {
    return sex == null ? null : sex.name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable Estimate meanLength(Group group) {
    return group.lengths() == null ? null : group.lengths().mean();
  }

  public static @Nullable Double length(Group group, ToDoubleFunction<Lengths> part) {
    return group.lengths() == null ? null : part.applyAsDouble(group.lengths());
  }

  public static @Nullable Double value(@Nullable Estimate estimate) {
    return estimate == null ? null : estimate.value();
  }

  public static @Nullable Double se(@Nullable Estimate estimate) {
    return estimate == null ? null : estimate.se();
  }
}
