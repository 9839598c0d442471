package org.towerlog.ui.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * What a move, merge or undo would do.
 *
 * @param kept the records that would keep what was saved since
 * @param button what goes ahead, within a {@link PreviewedForm}
 */
public record Preview(String will, List<String> doubts, List<String> kept, @Nullable String button)
    implements View {}
