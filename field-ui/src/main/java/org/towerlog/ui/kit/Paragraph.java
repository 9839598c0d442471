package org.towerlog.ui.kit;

import org.towerlog.ui.View;

public record Paragraph(String text) implements View {}
