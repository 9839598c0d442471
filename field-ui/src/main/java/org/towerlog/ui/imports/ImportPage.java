package org.towerlog.ui.imports;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;

/**
 * The form for one sort of file.
 *
 * @param sorts links to every sort of file
 */
public record ImportPage(
    List<Link> sorts, String title, String description, String action, List<FormField> fields)
    implements View {}
