package org.towerlog.ui.kit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * Chooses the year and the species that a page shows.
 *
 * @param chosenSpecies null on a page that shows every species
 */
public record SeasonPicker(
    List<Integer> years, int year, Tabs species, @Nullable String chosenSpecies) implements View {}
