package org.towerlog.app.escapement;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.season.Claim;
import org.towerlog.estimates.season.Shortfall;
import org.towerlog.estimates.season.Total;
import org.towerlog.ui.Words;

/** Why a total is not reportable, in words. */
final class Reasons {
  private Reasons() {}

  /** While a season runs, its first days are bound to be much of it, so that is not said. */
  static Map<Shortfall, String> of(Claim claim, Total total, boolean running) {
    Map<Shortfall, String> reasons = new EnumMap<>(Shortfall.class);
    claim
        .shortfalls()
        .forEach(shortfall -> reasons.put(shortfall, sentence(shortfall, claim, total)));
    if (running && claim.endOpen()) {
      reasons.remove(Shortfall.BEGAN_LATE);
    }
    return Collections.unmodifiableMap(reasons);
  }

  private static String sentence(Shortfall shortfall, Claim claim, Total total) {
    return switch (shortfall) {
      case NO_ESTIMATE -> "No finished day has an estimate yet.";
      case NEGATIVE -> "The total is negative: more fish were counted going down than up.";
      case TOO_MUCH_MODELLED ->
          "Modelled days make up %s of the total, which is more than the %s allowed. The counted minimum is %s."
              .formatted(
                  claim.modelledShare() == null ? "most" : Words.percent(claim.modelledShare()),
                  Words.percent(Total.MOST_MODELLED),
                  Words.fish(claim.fish()));
      case GAPS ->
          "The total is only a minimum: there is no estimate for " + Words.days(total.gaps()) + ".";
      case SELDOM_COUNTED ->
          "Only %s of the season's %s days were counted, which is under half."
              .formatted(claim.directDays(), claim.days());
      case FEW_DAYS ->
          "It has %s, and needs %s."
              .formatted(Words.count(claim.directDays(), "counted day"), Claim.FEWEST_DIRECT_DAYS);
      case BEGAN_LATE -> end("already passing when counting began", "first", claim.startShare());
      case STILL_PASSING -> end("still passing on the last day counted", "last", claim.endShare());
      case RUN_TO_COME ->
          claim.endShare() == null
              ? "No fish have passed, so the run may be still to come."
              : "The counts end earlier than any other year's run was half over, so the total is only a minimum.";
    };
  }

  private static String end(String what, String which, @Nullable Double share) {
    // Rounded up, so that a share over the limit never reads as the limit.
    double percent = Math.ceil(1000 * Objects.requireNonNull(share) - 1e-9) / 10;
    return "Fish were %s: the %s three days hold %s%% of the total, and over %s makes it only a minimum."
        .formatted(what, which, Words.plain(percent), Words.percent(Claim.MOST_AT_AN_END));
  }
}
