package org.towerlog.app.features.stock.inputs;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towerlog.estimates.stock.brood.PairedSonar;
import org.towerlog.estimates.stock.brood.Scenario;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.stock.HarvestShares;
import org.towerlog.ui.Words;

/** The names of fisheries, and the scenarios that share their harvests out. */
public final class Fisheries {
  private static final Pattern SHARE = Pattern.compile("(\\d{1,3}(?:\\.\\d*)?|\\.\\d+)\\s*(%?)");

  private Fisheries() {}

  /** "Lower Yukon" is lower-yukon. */
  public static String id(String written) {
    String plain =
        Normalizer.normalize(written, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    return Require.id("fishery", plain.replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", ""));
  }

  /**
   * Reads scenarios, one a line or between semicolons, each like {@code lower=0.5, upper=15%}. The
   * share {@code sonar} is the mean share from the paired sonar counts.
   */
  public static List<Scenario> scenarios(String text, List<PairedSonar> pairs) {
    List<Scenario> scenarios = new ArrayList<>();
    for (String line :
        Pattern.compile("[;\\r\\n]").splitAsStream(text).filter(l -> !l.isBlank()).toList()) {
      Map<String, Double> shares = new LinkedHashMap<>();
      for (String item : line.split(",", -1)) {
        String[] parts = item.split("=", -1);
        if (parts.length != 2 || shares.put(id(parts[0]), share(parts[1].strip(), pairs)) != null) {
          throw new Refused(
              "shares",
              "must name each fishery once, like lower-river=0.5, upper-river=15%, not '"
                  + line.strip()
                  + "'.");
        }
      }
      StringJoiner name = new StringJoiner(", ");
      shares.forEach((fishery, share) -> name.add(fishery + " " + Words.plain(100 * share) + "%"));
      scenarios.add(new Scenario(name.toString(), shares));
    }
    if (scenarios.size() > HarvestShares.MOST_SCENARIOS) {
      throw new Refused(
          "shares", "may hold at most " + HarvestShares.MOST_SCENARIOS + " scenarios.");
    }
    return scenarios;
  }

  /** Kept scenarios as {@link #scenarios} reads them. */
  static String text(HarvestShares kept) {
    StringJoiner lines = new StringJoiner("; ");
    for (Map<String, Double> shares : kept.scenarios()) {
      StringJoiner line = new StringJoiner(", ");
      shares.forEach(
          (fishery, share) -> line.add(fishery + "=" + BigDecimal.valueOf(share).toPlainString()));
      lines.add(line.toString());
    }
    return lines.toString();
  }

  private static double share(String text, List<PairedSonar> pairs) {
    if (text.equalsIgnoreCase("sonar")) {
      return PairedSonar.meanShare(pairs);
    }
    Matcher share = SHARE.matcher(text);
    if (!share.matches()) {
      throw new Refused("shares", "must each be like 0.15, 15% or sonar, not '" + text + "'.");
    }
    return Double.parseDouble(share.group(1)) / (share.group(2).isEmpty() ? 1 : 100);
  }
}
