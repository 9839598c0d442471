package org.towerlog.ui.imports;

import java.util.List;
import org.towerlog.ui.View;

/** A minor warning, folded, with the places where it was found. */
public record OddityList(String what, int times, List<String> places) implements View {}
