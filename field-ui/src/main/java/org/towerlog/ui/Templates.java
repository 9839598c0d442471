package org.towerlog.ui;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateOutput;

/** The precompiled templates. They escape every value, so users' text stays text. */
final class Templates {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  private Templates() {}

  static void draw(View view, TemplateOutput output) {
    String name = view.getClass().getName().substring(View.class.getPackageName().length() + 1);
    ENGINE.render(name.replace('.', '/') + ".jte", view, output);
  }
}
