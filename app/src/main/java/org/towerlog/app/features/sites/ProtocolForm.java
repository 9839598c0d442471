package org.towerlog.app.features.sites;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Json;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Refused;
import org.towerlog.store.site.CountingHours;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.Site;
import org.towerlog.ui.sites.ProtocolFields;

/** A season's protocol and goals into their form, and back. */
final class ProtocolForm {
  private static final String SHARE = "uncounted share";

  private ProtocolForm() {}

  static ProtocolFields fields(Protocol protocol, Map<String, Goal> goals) {
    return new ProtocolFields(
        Arrays.stream(Preset.values())
            .map(
                preset ->
                    new ProtocolFields.Preset(
                        preset.code(),
                        preset.label(),
                        Json.write(values(preset.protocol())),
                        preset.protocol().equals(protocol)))
            .toList(),
        values(protocol),
        goals.entrySet().stream()
            .map(g -> g.getKey() + " " + g.getValue().lower() + "-" + g.getValue().upper())
            .collect(Collectors.joining("; ")));
  }

  private static Map<String, String> values(Protocol protocol) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("gear", protocol.gear().code());
    values.put("period", Integer.toString(protocol.periodMinutes()));
    values.put("shifts", Integer.toString(protocol.shifts()));
    values.put("usable", Integer.toString(protocol.usableClarity()));
    values.put("sections", String.join(", ", protocol.sections()));
    values.put("hours", protocol.hours().toString());
    values.put("day start", Integer.toString(protocol.dayStart()));
    values.put("fill", protocol.fill().code());
    BigDecimal percent = BigDecimal.valueOf(protocol.uncountedShare()).movePointRight(2);
    values.put(SHARE, percent.signum() == 0 ? "" : percent.toPlainString());
    return values;
  }

  /** A preset that was chosen holds even if the page's script did not fill in its inputs. */
  static Protocol read(Values form, Protocol before) {
    Protocol typed = typed(form, before);
    return Arrays.stream(Preset.values())
        .filter(preset -> typed.equals(before) && preset.code().equals(form.optional("preset")))
        .map(Preset::protocol)
        .findFirst()
        .orElse(typed);
  }

  /** A choice that the form does not send stays as it was. */
  private static Protocol typed(Values form, Protocol before) {
    return new Protocol(
        form.whole("period"),
        form.whole("shifts"),
        form.names("sections"),
        Objects.requireNonNullElse(form.optionalWhole("usable"), before.usableClarity()),
        form.has("hours") ? CountingHours.parse(form.text("hours")) : CountingHours.ALL,
        Objects.requireNonNullElse(form.optionalWhole("day start"), before.dayStart()),
        form.choice("fill", before.fill()),
        share(form.optional(SHARE)),
        form.choice("gear", before.gear()));
  }

  private static double share(@Nullable String percent) {
    String number = percent == null ? "0" : percent.replace("%", "").strip();
    if (!number.matches("\\d{1,2}(\\.\\d{1,17})?|\\.\\d{1,17}")
        || Double.parseDouble(number) > 75) {
      throw new Refused(SHARE, "must be a percentage from 0 to 75, not '" + percent + "'.");
    }
    return new BigDecimal(number).movePointLeft(2).doubleValue();
  }

  static Map<String, Goal> goals(Values form) {
    String text = form.optional("goal");
    Map<String, Goal> goals = new TreeMap<>();
    for (String goal : text == null ? new String[0] : text.split("\\s*;\\s*|,\\s*(?=\\p{L})")) {
      String[] parts = goal.split("[\\s=:]+", 2);
      if (parts.length < 2) {
        throw new Refused("goal", "needs a species and a range, such as chinook 3300-6500.");
      }
      goals.put(SiteText.lower(parts[0]), SiteText.goal(parts[1]));
    }
    return goals;
  }

  /**
   * The change that a form asks for, from a season on. A species that it leaves out has no goal.
   */
  static SiteUpdate update(Values form, Site before, Site details, int year) {
    Map<String, Goal> goals = goals(form);
    goals.keySet().stream()
        .filter(species -> !details.species().contains(species))
        .forEach(
            species -> {
              throw new Refused(
                  "goal", "names '" + species + "', which is not among the site's species.");
            });
    List<SeasonGoal> all =
        details.species().stream().map(s -> new SeasonGoal(year, s, goals.get(s))).toList();
    return new SiteUpdate(before, details, year, read(form, before.in(year).protocol()), all);
  }
}
