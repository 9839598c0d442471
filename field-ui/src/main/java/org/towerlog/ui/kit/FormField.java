package org.towerlog.ui.kit;

import java.util.List;
import org.towerlog.ui.View;

/**
 * One labelled input.
 *
 * @param hint a line of help, or empty
 * @param choices the options of a {@code CHOICE}
 */
public record FormField(
    Type type, String name, String label, String value, String hint, List<String> choices)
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
    return new FormField(type, name, label, "", hint, List.of());
  }

  public static FormField choice(String name, String label, List<String> choices) {
    return new FormField(Type.CHOICE, name, label, "", "", choices);
  }

  public FormField holding(String text) {
    return new FormField(type, name, label, text, hint, choices);
  }
}
