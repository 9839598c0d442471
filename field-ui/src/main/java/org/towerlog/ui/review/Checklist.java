package org.towerlog.ui.review;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.SetupStep;

/**
 * What a new site still has to set up.
 *
 * @param hide where to post to be rid of it
 */
public record Checklist(List<SetupStep> steps, String hide) implements View {
  public long left() {
    return steps.stream().filter(step -> !step.done()).count();
  }
}
