package org.towerlog.ui.surveys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * The form for one fish. Its values are as they would be typed.
 *
 * @param version of the fish that is being corrected; empty for a new one
 * @param shortest with {@code longest}, the lengths outside which the form asks before saving
 * @param species the choices when correcting, the fish's own first
 * @param tally shown beside a new fish's form
 */
public record CarcassForm(
    String action,
    String id,
    String version,
    Typed typed,
    int shortest,
    int longest,
    List<String> species,
    List<String> reaches,
    @Nullable CarcassTally tally)
    implements View {

  public record Typed(
      String date,
      String reach,
      String sex,
      String length,
      String card,
      String position,
      String note) {}
}
