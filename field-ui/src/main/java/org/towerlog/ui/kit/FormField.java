package org.towerlog.ui.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.ui.View;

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

  public FormField holding(String text) {
    return new FormField(type, name, label, text, hint, choices);
  }
}
