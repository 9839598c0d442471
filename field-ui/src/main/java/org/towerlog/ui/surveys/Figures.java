package org.towerlog.ui.surveys;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Figure;

/** Headline numbers side by side. */
public record Figures(List<Figure> figures) implements View {}
