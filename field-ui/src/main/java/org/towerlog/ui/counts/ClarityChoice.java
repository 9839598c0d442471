package org.towerlog.ui.counts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * The five ratings of water clarity, in words. They follow Matter and Tyers (2020), Table 3.
 *
 * @param usable the worst rating under which a count is used
 */
public record ClarityChoice(@Nullable Integer chosen, int usable) implements View {
  /** One rating. */
  public record Rating(int value, String name, String meaning) {}

  public static final List<Rating> RATINGS =
      List.of(
          new Rating(1, "Excellent", "Clear as a glass. I see every fish."),
          new Rating(2, "Good", "Some murk or glare. I still see every fish."),
          new Rating(3, "Fair", "A few spots are dim. I could miss one."),
          new Rating(4, "Poor", "Much is hidden. I am likely missing fish."),
          new Rating(5, "Blind", "I cannot see fish at all."));
}
