package org.towerlog.app.features.changes.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.platform.web.Request;
import org.towerlog.store.site.Site;
import org.towerlog.ui.changes.Preview;
import org.towerlog.ui.kit.FormField;

/** What the forms share that are previewed before anything is stored. */
final class Previews {
  static final FormField REASON = FormField.of(FormField.Type.TEXT, "reason", "Reason, if any", "");

  private Previews() {}

  /** Shows what the amendment would do; once that is confirmed, makes it and goes to the page. */
  static void answer(Request request, Amendment amendment, String button, String next) {
    if (request.form().has("confirm")) {
      request.done(amendment.make(request.workspace(), request.author()).effect().done(), next);
    } else {
      Amendment.Effect effect = amendment.preview(request.workspace(), request.author());
      request.fragment(new Preview(effect.will(), effect.doubts(), effect.kept(), button));
    }
  }

  /** The names of the other sites, by id. */
  static Map<String, String> otherSites(Request request, Site site) {
    Map<String, String> names = new LinkedHashMap<>();
    request
        .workspace()
        .sites()
        .forEach(one -> names.put(one.id(), one.name() + " (" + one.id() + ")"));
    names.remove(site.id());
    return names;
  }
}
