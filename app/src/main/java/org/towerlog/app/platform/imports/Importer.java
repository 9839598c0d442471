package org.towerlog.app.platform.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.towerlog.store.site.Site;
import org.towerlog.ui.kit.FormField;

/**
 * One kind of file that "Add files" and {@code import files} take.
 *
 * @param id its name, as in its own command
 * @param description what such a file looks like
 * @param fields what the user may say about such a file at a site; none of it is needed at first
 * @param recogniser how well a single file fits
 * @param reader reads the files, by the same code as the kind's own command
 * @param together whether all files of the kind are read as one, as a tower's sheets are
 */
public record Importer(
    String id,
    String title,
    String description,
    Function<Site, List<FormField>> fields,
    Function<Upload, Fit> recogniser,
    Function<Upload, Import> reader,
    boolean together) {
  /** How well a file fits a kind. The best fit takes it, and the user settles a tie. */
  public enum Fit {
    NO,
    POSSIBLE,
    LIKELY,
    CERTAIN;

    /** This fit if the test was passed, and otherwise none. */
    public Fit when(boolean passed) {
      return passed ? this : NO;
    }
  }

  /** A choice that starts at "Work it out". */
  public static FormField choice(String name, String label, List<String> values) {
    Map<String, String> labels = new LinkedHashMap<>(Map.of("", "Work it out"));
    values.forEach(value -> labels.put(value, value));
    return FormField.choice(name, label, labels);
  }
}
