package org.towerlog.ui.season;

import java.time.LocalDate;
import org.towerlog.ui.View;

/** The choice of the date on which years are compared. */
public record AsOfForm(int year, String species, LocalDate date) implements View {}
