package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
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

  Fields text(String name, String label, Object usual, String hint) {
    adding.add(FormField.of(FormField.Type.TEXT, name, label, hint).holding(value(name, usual)));
    return this;
  }

  /** The options are values and labels in turn, with the usual one first. */
  Fields select(String name, String label, String... options) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      labels.put(options[i], options[i + 1]);
    }
    return select(name, label, labels, options[0]);
  }

  Fields select(String name, String label, Map<String, String> options, String usual) {
    adding.add(FormField.choice(name, label, options).holding(value(name, usual)));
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
    kept.remove("scenario");
    return options.size() < 2 ? this : select("scenario", "Scenario", options, "1");
  }

  Fields shares() {
    List<String> fisheries =
        visit.study().stock().harvests().stream().map(FishSeries::name).toList();
    if (!fisheries.isEmpty()) {
      adding.add(new SharesField(value("shares", "").replaceAll(";\\s*", "\n"), fisheries));
    }
    return this;
  }

  List<View> form(String page, boolean open) {
    return List.of(
        new ChoicesForm(main, more, open, kept, visit.asked().isEmpty() ? null : visit.path(page)));
  }

  private String value(String name, Object usual) {
    kept.remove(name);
    return Objects.requireNonNullElse(visit.study().choices().optional(name), usual.toString());
  }
}
