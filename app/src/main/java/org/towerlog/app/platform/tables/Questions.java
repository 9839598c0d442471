package org.towerlog.app.platform.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.ui.Words;

/** Words the questions about one table. */
public final class Questions {
  private static final int ROWS_SHOWN = 6;
  private static final int COLUMNS_SHOWN = 60;
  private static final int VALUES_ASKED = 40;
  private static final int VALUES_NAMED = 8;

  private final Columns columns;
  private final Layout layout;

  Questions(Columns columns, Layout layout) {
    this.columns = columns;
    this.layout = layout;
  }

  /** Asks which column is which, as none is known to play the roles that are {@code wanted}. */
  public TableQuestion columns(String cause, List<Heading> wanted) {
    List<String> roles =
        Stream.concat(wanted.stream(), layout.all().stream())
            .map(Heading::role)
            .distinct()
            .toList();
    String advice =
        "Say which column is which: %s. The roles are %s."
            .formatted(
                wanted.stream()
                    .limit(3)
                    .map(role -> Mapping.option("map", role.role() + "=HEADING"))
                    .collect(Collectors.joining(" ")),
                String.join(", ", roles));
    return ask(
        TableQuestion.Option.MAP,
        columns.sheet().where() + ", row " + columns.headingRow() + ": " + cause,
        advice,
        shown().map(c -> prompt(c, roles)).toList());
  }

  private TableQuestion.Prompt prompt(Column column, List<String> roles) {
    List<TableQuestion.Choice> choices = new ArrayList<>();
    Optional<String> given = column.givenRole();
    String now =
        given
            .or(() -> layout.all().stream().filter(column::is).map(Heading::role).findFirst())
            .orElse(Mapping.IGNORE);
    choices.add(given.isPresent() ? choice(now, column) : new TableQuestion.Choice(label(now), ""));
    Stream.concat(roles.stream(), Stream.of(Mapping.IGNORE))
        .filter(role -> !role.equals(now))
        .forEach(role -> choices.add(choice(role, column)));
    return new TableQuestion.Prompt(column.name(), choices);
  }

  private static TableQuestion.Choice choice(String role, Column column) {
    return new TableQuestion.Choice(label(role), new Mapping.Role(role, column.name()).toString());
  }

  private static String label(String word) {
    return switch (word) {
      case Mapping.IGNORE -> "Leave out";
      case "NA" -> "No value";
      default -> Words.name(word);
    };
  }

  /** Asks what the codes of a column mean. Each may be given one of the {@code meanings}. */
  public TableQuestion codes(Column column, Collection<String> codes, List<String> meanings) {
    List<TableQuestion.Prompt> prompts = new ArrayList<>();
    for (String code : codes.stream().limit(VALUES_ASKED).toList()) {
      List<TableQuestion.Choice> choices =
          new ArrayList<>(List.of(new TableQuestion.Choice("Choose…", "")));
      for (String meaning : meanings) {
        String answer = new Mapping.Code(column.name(), code, meaning).toString();
        choices.add(new TableQuestion.Choice(label(meaning), answer));
      }
      prompts.add(new TableQuestion.Prompt(shown(code), choices));
    }
    Mapping.Code example =
        new Mapping.Code(column.name(), codes.iterator().next(), meanings.get(0));
    String place =
        columns.rows().stream()
            .map(row -> row.get(column))
            .filter(cell -> codes.contains(cell.text()))
            .findFirst()
            .map(Cell::describe)
            .orElse(columns.sheet().where() + ", " + column.label());
    return ask(
        TableQuestion.Option.CODE,
        "%s: the meaning of %s is not known".formatted(place, named(codes)),
        "Say what each means (%s), as in %s."
            .formatted(String.join(", ", meanings), Mapping.option("code", example)),
        prompts);
  }

  /** Asks which of a column's values mark the rows to take. */
  public TableQuestion rows(Column column, String cause) {
    Map<String, Integer> values = columns.at(column.index()).values();
    List<TableQuestion.Choice> choices = new ArrayList<>();
    values.entrySet().stream()
        .limit(VALUES_ASKED)
        .forEach(
            value ->
                choices.add(
                    new TableQuestion.Choice(
                        shown(value.getKey()) + " (" + Words.count(value.getValue(), "row") + ")",
                        new Mapping.Only(column.name(), value.getKey()).toString())));
    String all = new Mapping.Only(column.name(), Mapping.ALL).toString();
    choices.add(new TableQuestion.Choice("All of them", all));
    return ask(
        TableQuestion.Option.ONLY,
        "%s: %s: %s has %s"
            .formatted(columns.sheet().where(), cause, column.label(), named(values.keySet())),
        "Say which rows to take, as in %s, or %s for all."
            .formatted(
                Mapping.option("only", choices.get(0).answer()), Mapping.option("only", all)),
        List.of(new TableQuestion.Prompt(column.name(), choices)));
  }

  private TableQuestion ask(
      TableQuestion.Option option, String text, String advice, List<TableQuestion.Prompt> prompts) {
    List<List<String>> rows =
        columns.lines().stream()
            .limit(ROWS_SHOWN)
            .map(line -> shown().map(c -> Cell.shortened(line.text(c.index()))).toList())
            .toList();
    String where = columns.sheet().where();
    TableQuestion.Sample sample =
        new TableQuestion.Sample(where, shown().map(Column::name).toList(), rows);
    return new TableQuestion(option, Cell.sentence(text), advice, sample, prompts);
  }

  private Stream<Column> shown() {
    return columns.all().stream().limit(COLUMNS_SHOWN);
  }

  private static String shown(String value) {
    return value.isEmpty() ? "(blank)" : Cell.shortened(value);
  }

  private static String named(Collection<String> values) {
    return values.stream()
            .limit(VALUES_NAMED)
            .map(value -> value.isEmpty() ? "blanks" : "\"" + Cell.shortened(value) + "\"")
            .collect(Collectors.joining(", "))
        + (values.size() > VALUES_NAMED ? " and more" : "");
  }
}
