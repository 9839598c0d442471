package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towerlog.app.features.stock.analysis.GoalAnalysis;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.Folded;
import org.towerlog.ui.kit.FormField;

/** Makes a fitted range a site's goal. */
final class Adoption {
  private Adoption() {}

  /** A site's stock sets its own goal. A fit of files or of an example can go to any site. */
  static Optional<View> card(Visit visit, GoalAnalysis analysis) {
    Map<String, String> targets = new LinkedHashMap<>();
    String present = "";
    for (Stored<Site> stored : visit.request().workspace().store().atEverySite(Site.KIND)) {
      Site site = stored.value();
      for (String species : site.species()) {
        if (visit.site() == null || visit.id().equals(Visit.id(site, species))) {
          Goal now = site.goals().get(species);
          present =
              now == null
                  ? "no goal"
                  : "a goal of " + Words.range((double) now.lower(), (double) now.upper());
          targets.put(
              Visit.id(site, species) + " " + stored.version(),
              site.name() + " " + Words.name(species) + ", now with " + present);
        }
      }
    }
    if (targets.isEmpty() || !visit.mayWrite() || visit.study().females()) {
      return Optional.empty();
    }
    Goal goal = analysis.siteGoal();
    List<View> fields = new ArrayList<>();
    Map<String, String> hidden = new HashMap<>();
    if (visit.site() == null) {
      Map<String, String> options = new LinkedHashMap<>(Map.of("", "Choose a site"));
      options.putAll(targets);
      fields.add(FormField.choice("site", "Site", options));
    } else {
      hidden.put("site", targets.keySet().iterator().next());
    }
    fields.add(
        FormField.of(FormField.Type.NUMBER, "lower", "From", "")
            .holding(String.valueOf(goal.lower())));
    fields.add(
        FormField.of(FormField.Type.NUMBER, "upper", "To", "")
            .holding(String.valueOf(goal.upper())));
    fields.add(FormField.of(FormField.Type.TEXT, "reason", "Why, for the history", ""));
    View form = new ActionForm(visit.url("adopt"), fields, hidden, "Adopt this goal", true);
    String text = "The camp's counts are judged against the new goal from its next sync.";
    return Optional.of(
        visit.site() == null
            ? new Card(
                "adopt",
                "Adopt the goal",
                text,
                List.of(new Folded("Use this range at one of your sites", form)),
                List.of())
            : new Card(
                "adopt",
                "Adopt the goal",
                "The site now has " + present + ". " + text,
                List.of(form),
                List.of()));
  }

  static void adopt(Visit visit) {
    Request request = visit.request();
    Values form = request.form();
    String[] target = form.text("site").split(" ", 2);
    if (target.length < 2) {
      throw new Refused("site", "must be one of those offered.");
    }
    GoalAnalysis analysis = GoalAnalysis.of(visit.study());
    Goal fitted = analysis.siteGoal();
    Goal goal = new Goal(form.whole("lower"), form.whole("upper"));
    String basis =
        analysis.basis() + (goal.equals(fitted) ? "" : "; the range was then changed by hand");
    String done =
        Visit.records(request.workspace(), target[0])
            .adopt(request.workspace(), goal, basis, target[1], request.author());
    request.done(done, visit.url("goal"));
  }
}
