package org.towerlog.ui.sonar;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;

/** The sonar's card on the lead's page or a day's. */
public record SonarPanel(List<Notice> notices, List<String> lines, Link more) implements View {}
