package org.towerlog.ui.stock;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * The choices behind a page, which go into its address.
 *
 * @param more the choices that are seldom changed
 * @param open whether to show those too, as after a refusal
 * @param kept the choices of the stock's other pages
 * @param reset the page with no choices made; null if none are
 */
public record ChoicesForm(
    List<View> main,
    List<View> more,
    boolean open,
    Map<String, String> kept,
    @Nullable String reset)
    implements View {}
