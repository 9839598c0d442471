package org.towerlog.app.features.review;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.FilledDay;
import org.towerlog.estimates.tower.HourShares;
import org.towerlog.estimates.tower.HourlyCounts;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;

/** The arithmetic of a day whose missing hours are filled by time of day. */
record TimeOfDayWorking(HourlyCounts counts, Design design, HourShares shares) {
  /** For the counting hours. */
  @Nullable Estimate estimate() {
    FilledDay day = shares.fill(counts);
    return day == null ? null : day.estimate();
  }

  DataTable table() {
    return DataTable.of("Each hour, and its usual share of the fish", counted().boxed().toList())
        .text("Hour", place -> Words.hour(design.hourAt(place)))
        .number("Count, y", place -> counts.usable(place) ? Words.plain(counts.fish()[place]) : "–")
        .number("On full days, F", place -> Words.plain(shares.fish(place)))
        .number("Share, p", place -> Words.number(shares.share(place), 4))
        .build();
  }

  List<String> steps() {
    double sum = counted().filter(counts::usable).mapToDouble(place -> counts.fish()[place]).sum();
    double share = counted().filter(counts::usable).mapToDouble(shares::share).sum();
    String learned =
        "p = (F + %s) ÷ (%s + %s), where F is the hour's fish on %s in this season and earlier ones"
            .formatted(
                Words.plain((double) HourShares.EVEN_FISH / counted().count()),
                Words.plain(shares.fish()),
                HourShares.EVEN_FISH,
                Words.count(shares.days(), "fully counted day"));
    String held = "Sum of p over the hours with a count = " + Words.number(share, 6);
    FilledDay day = shares.fill(counts);
    if (day == null) {
      return List.of(
          learned,
          held,
          "Those hours hold under %s of a day's fish, so they give no estimate."
              .formatted(Words.percent(HourShares.LEAST_SHARE)));
    }
    return List.of(
        learned,
        held,
        "Fish = sum of y × periods an hour ÷ sum of p = %s × %s ÷ %s = %s"
            .formatted(
                Words.plain(sum),
                Words.plain(design.periodsPerHour()),
                Words.number(share, 6),
                Words.plain(day.estimate().value())),
        "Variance of sampling = %s, from the differences between successive counts"
            .formatted(Words.plain(day.samplingVariance())),
        "Variance of the fill = %s, from hiding the same hours on the fully counted days. Of that, %s is in the shares themselves, and does not average out over the season"
            .formatted(Words.plain(day.fillVariance()), Words.plain(day.commonVariance())),
        "SE = √(%s + %s) = %s"
            .formatted(
                Words.plain(day.samplingVariance()),
                Words.plain(day.fillVariance()),
                Words.plain(day.estimate().se())));
  }

  private IntStream counted() {
    return IntStream.range(0, 24).filter(design::counts);
  }
}
