package org.towerlog.ui.surveys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;

/**
 * A form that adds or corrects one record.
 *
 * @param was the key of the record that is being corrected; empty for a new one
 * @param date null for a record that has none
 * @param more what follows the fields, such as a boat survey's miles
 */
public record RecordForm(
    String action,
    String was,
    String version,
    @Nullable String date,
    List<FormField> fields,
    @Nullable View more,
    String back)
    implements View {}
