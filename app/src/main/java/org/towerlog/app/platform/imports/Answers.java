package org.towerlog.app.platform.imports;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.web.Values;

/** What the user has said about files, as a form's fields or a command's options. */
public record Answers(Map<String, List<String>> byName) {
  public static final Answers NONE = new Answers(Map.of());

  public Answers {
    Map<String, List<String>> given = new TreeMap<>();
    byName.forEach(
        (name, values) ->
            given.put(name, values.stream().filter(value -> !value.isBlank()).distinct().toList()));
    given.values().removeIf(List::isEmpty);
    byName = Collections.unmodifiableMap(given);
  }

  public List<String> all(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The last answer under each name. */
  public Values values() {
    return new Values(name -> all(name).stream().reduce((earlier, later) -> later).orElse(null));
  }

  /** The answers that the table reader takes. */
  public Hints hints() {
    Values form = values();
    return Hints.parse(
            form.optional("dates"),
            form.optional("encoding"),
            form.optional("decimal"),
            form.optional("tab"))
        .with(Mapping.parse(all("map"), all("code"), all("only")));
  }

  /** These with one more, which replaces any of its name. Null takes that away. */
  public Answers with(String name, @Nullable Object value) {
    return with(name, value == null ? List.of() : List.of(value.toString()));
  }

  public Answers with(String name, List<String> values) {
    Map<String, List<String>> more = new TreeMap<>(byName);
    more.put(name, values);
    return new Answers(more);
  }

  /** The answers about one part of a form, whose names start with its key and a dot. */
  public Answers about(String key) {
    Map<String, List<String>> own = new TreeMap<>();
    byName.forEach(
        (name, values) -> {
          if (name.startsWith(key + ".")) {
            own.put(name.substring(key.length() + 1), values);
          }
        });
    return new Answers(own);
  }

  /** These answers, and those of the others that they do not replace. */
  public Answers over(Answers others) {
    Map<String, List<String>> both = new TreeMap<>(others.byName);
    both.putAll(byName);
    return new Answers(both);
  }
}
