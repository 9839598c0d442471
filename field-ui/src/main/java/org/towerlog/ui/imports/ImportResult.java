package org.towerlog.ui.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/**
 * What an import of one kind of file would do, or has done.
 *
 * @param next where to go once it is done; null in a preview
 * @param undo the address that takes it back; null unless something was stored
 */
public record ImportResult(
    List<String> serious,
    List<String> lines,
    List<OddityList> oddities,
    @Nullable Link next,
    @Nullable String undo)
    implements View {}
