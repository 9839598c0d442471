package org.towerlog.ui.timing;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.review.Pin;

/**
 * The choice of model, on a site's settings page.
 *
 * @param version that of the choice shown; empty if none was ever made
 */
public record ModelCard(
    String action, String version, List<FormField> fields, String historyPage, Pin pin)
    implements View {}
