package org.towerlog.ui;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import gg.jte.output.StringOutput;

/**
 * Something to show. {@code org.towerlog.ui.review.DayPage} is drawn by {@code review/DayPage.jte},
 * and one view is placed in another's template with <code>${view}</code>.
 */
public interface View extends Content {
  @Override
  default void writeTo(TemplateOutput output) {
    Templates.draw(this, output);
  }

  default String html() {
    StringOutput output = new StringOutput();
    writeTo(output);
    return output.toString();
  }
}
