package org.towerlog.ui.review;

import java.time.LocalDate;
import java.util.Map;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.DataTable;

/**
 * The days that are not signed off, and the form that signs a range of them.
 *
 * @param fingerprints of each day's records as they are shown, in order
 * @param lead the name to offer
 */
public record SignOffRange(
    String action, Map<LocalDate, String> fingerprints, String lead, Pin pin, DataTable days)
    implements View {}
