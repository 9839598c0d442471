package org.towerlog.ui.kit;

import java.util.List;
import org.towerlog.ui.View;

public record Bullets(List<String> items) implements View {}
