package org.towerlog.app.platform.tables;

import java.util.List;
import org.towerlog.store.Refused;

/**
 * A refusal that the user can answer. Its message names the options that answer it on the command
 * line; a page shows the first rows, and a choice for each prompt.
 */
public final class TableQuestion extends Refused {
  /** What is asked. The answers are values of the option, or form field, that has this name. */
  public enum Option {
    /** Which column is which: a prompt for each column, in order. They replace earlier answers. */
    MAP,
    /** What a column's codes mean: a prompt for each code. */
    CODE,
    /** Which rows to take: one prompt, of whose choices several may be chosen. */
    ONLY
  }

  /**
   * @param answer the option's value; empty when the choice leaves things as they are
   */
  public record Choice(String label, String answer) {}

  /** One thing to choose. For columns and codes, the first choice is what stands now. */
  public record Prompt(String label, List<Choice> choices) {}

  /** The headings of a table and its first rows, all equally wide. */
  public record Sample(String where, List<String> headings, List<List<String>> rows) {}

  private final Option option;
  private final String text;
  private final Sample sample;
  private final List<Prompt> prompts;

  TableQuestion(Option option, String text, String advice, Sample sample, List<Prompt> prompts) {
    super(text + " " + advice);
    this.option = option;
    this.text = text;
    this.sample = sample;
    this.prompts = List.copyOf(prompts);
  }

  public Option option() {
    return option;
  }

  /** What is in doubt, without the advice for the command line. */
  public String text() {
    return text;
  }

  public Sample sample() {
    return sample;
  }

  public List<Prompt> prompts() {
    return prompts;
  }
}
