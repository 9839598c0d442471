package org.towerlog.app.platform.imports;

import java.util.List;
import org.towerlog.store.Refused;

/**
 * A refusal that an answer would lift. The import page and {@code import files} put it to the user,
 * and read the file again with the answer; any other command shows the message.
 */
public final class Question extends Refused {
  private final String name;
  private final String label;
  private final List<String> choices;

  /**
   * Asks for one value.
   *
   * @param message the cause, and the option that answers it
   * @param name the name under which the importer finds the answer in {@link Upload#form}
   * @param label the question in a few words, such as "Which year?"
   * @param choices the possible answers; empty if any text may be
   */
  public Question(String message, String name, String label, List<String> choices) {
    super(message);
    this.name = name;
    this.label = label;
    this.choices = List.copyOf(choices);
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public List<String> choices() {
    return choices;
  }
}
