package org.towerlog.ui.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;

/**
 * One labelled input.
 *
 * @param hint a line of help, or empty
 * @param choices the labels of a {@code CHOICE}'s options, by value, in order
 */
public record FormField(
    Type type, String name, String label, String value, String hint, Map<String, String> choices)
    implements View {

  /** The sorts of input. */
  public enum Type {
    TEXT,
    NUMBER,
    DATE,
    CHECKBOX,
    CHOICE,
    FILE,
    FILES
  }

  public static FormField of(Type type, String name, String label, String hint) {
    return new FormField(type, name, label, "", hint, Map.of());
  }

  public static FormField choice(String name, String label, List<String> choices) {
    Map<String, String> labels = new LinkedHashMap<>();
    choices.forEach(choice -> labels.put(choice, choice));
    return choice(name, label, labels);
  }

  public static FormField choice(String name, String label, Map<String, String> labels) {
    return new FormField(Type.CHOICE, name, label, "", "", labels);
  }

  /** A choice of the 24 hours of the clock. */
  public static FormField hour(String name, String label, int chosen) {
    Map<String, String> hours = new LinkedHashMap<>();
    IntStream.range(0, 24).forEach(hour -> hours.put(Integer.toString(hour), Words.hour(hour)));
    return choice(name, label, hours).holding(Integer.toString(chosen));
  }

  public FormField holding(String text) {
    return new FormField(type, name, label, text, hint, choices);
  }
}
