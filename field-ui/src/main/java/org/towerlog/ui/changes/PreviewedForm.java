package org.towerlog.ui.changes;

import java.util.List;
import org.towerlog.ui.View;

/**
 * A form whose first button shows a {@link Preview}, which holds the button that goes ahead.
 *
 * @param id where links to it lead
 * @param rows the fields, in groups that each start a line
 */
public record PreviewedForm(
    String id, String heading, String text, String action, List<List<View>> rows) implements View {}
