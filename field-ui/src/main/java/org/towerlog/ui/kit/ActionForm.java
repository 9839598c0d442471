package org.towerlog.ui.kit;

import java.util.List;
import java.util.Map;
import org.towerlog.ui.View;

/** A form that changes a record, and so asks who does it. */
public record ActionForm(
    String action, List<View> fields, Map<String, String> hidden, String button, boolean primary)
    implements View {}
