package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.store.Refused;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.stock.ChoicesForm;
import org.towerlog.ui.stock.SharesField;

/** Builds a page's form of choices, each showing the value that is in force. */
final class Fields {
  private final Visit visit;
  private final Map<String, String> kept;
  private final List<View> main = new ArrayList<>();
  private final List<View> more = new ArrayList<>();
  private List<View> adding = main;

  Fields(Visit visit) {
    this.visit = visit;
    kept = visit.asked();
  }

  /** The fields after this go under "More choices". */
  Fields more() {
    adding = more;
    return this;
  }

  Fields text(Choice... choices) {
    for (Choice choice : choices) {
      adding.add(
          FormField.of(FormField.Type.TEXT, choice.code(), choice.label, choice.hint)
              .holding(value(choice)));
    }
    return this;
  }

  /** The options are values and labels in turn. */
  Fields select(Choice choice, String... options) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      labels.put(options[i], options[i + 1]);
    }
    return select(choice, labels);
  }

  Fields select(Choice choice, Map<String, String> options) {
    adding.add(FormField.choice(choice.code(), choice.label, options).holding(value(choice)));
    return this;
  }

  /** A choice between the scenarios, if there is one to make. */
  Fields scenario(Supplier<List<String>> names) {
    Map<String, String> options = new LinkedHashMap<>();
    try {
      names
          .get()
          .forEach(
              name ->
                  options.put(
                      String.valueOf(options.size() + 1), (options.size() + 1) + ": " + name));
    } catch (CannotEstimate | Refused shownInPlaceOfTheResults) {
      options.clear();
    }
    kept.remove(Choice.SCENARIO.code());
    return options.size() < 2 ? this : select(Choice.SCENARIO, options);
  }

  Fields shares() {
    List<String> fisheries =
        visit.study().stock().harvests().stream().map(FishSeries::name).toList();
    if (!fisheries.isEmpty()) {
      adding.add(new SharesField(value(Choice.SHARES).replaceAll(";\\s*", "\n"), fisheries));
    }
    return this;
  }

  List<View> form(String page, boolean open) {
    return List.of(
        new ChoicesForm(main, more, open, kept, visit.asked().isEmpty() ? null : visit.path(page)));
  }

  private String value(Choice choice) {
    kept.remove(choice.code());
    return Objects.requireNonNullElse(visit.study().text(choice), choice.usual());
  }
}
