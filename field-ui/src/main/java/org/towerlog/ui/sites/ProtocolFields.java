package org.towerlog.ui.sites;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towerlog.ui.View;

/**
 * A protocol and its goals as inputs.
 *
 * @param values by the name of their input, as a person would type them
 */
public record ProtocolFields(List<Preset> presets, Map<String, String> values, String goals)
    implements View {
  /**
   * A way of counting that fills in the inputs.
   *
   * @param values as JSON, by the name of their input
   */
  public record Preset(String code, String label, String values, boolean chosen) {}

  public String value(String input) {
    return Objects.requireNonNull(values.get(input));
  }

  /** Whether the protocol is none of the presets. */
  public boolean custom() {
    return presets.stream().noneMatch(Preset::chosen);
  }
}
