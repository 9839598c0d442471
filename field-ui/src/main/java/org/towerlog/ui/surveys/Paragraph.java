package org.towerlog.ui.surveys;

import org.towerlog.ui.View;

public record Paragraph(String text) implements View {}
