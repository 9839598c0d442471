package org.towerlog.ui.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/**
 * What an import would do, or has done.
 *
 * @param next where to go once it is done; null in a preview
 */
public record ImportResult(List<String> lines, List<Oddity> oddities, @Nullable Link next)
    implements View {
  /** One sort of oddity, and where each was found. */
  public record Oddity(String what, List<String> places) {}
}
