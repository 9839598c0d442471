package org.towerlog.store.site;

import java.util.List;
import org.towerlog.store.Entry;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * What a user said of a table, kept for the next file with the same headings.
 *
 * @param headings in lower case and in alphabetical order, with only their letters and digits
 * @param subject the species that the whole file was read as, or empty
 * @param map which column is which, each as ROLE=HEADING
 * @param code what codes mean, each as HEADING:CODE=MEANING
 * @param only which rows to take, each as HEADING=VALUE
 */
public record TableMapping(
    List<String> headings, String subject, List<String> map, List<String> code, List<String> only)
    implements Entry {
  public static final Kind<TableMapping> KIND = new Kind<>("table-mapping", TableMapping.class);

  public TableMapping {
    headings = texts("headings", headings);
    map = texts("map", map);
    code = texts("code", code);
    only = texts("only", only);
    if (!Require.present("subject", subject).isEmpty()) {
      Require.id("subject", subject);
    }
  }

  private static List<String> texts(String field, List<String> texts) {
    return Require.present(field, texts).stream()
        .map(text -> Require.text(field, text, Require.NOTE))
        .toList();
  }

  @Override
  public String key() {
    return Fingerprint.of(16, headings) + (subject.isEmpty() ? "" : "/" + subject);
  }

  @Override
  public String period() {
    return "";
  }
}
