package org.towerlog.ui.sites;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.review.Pin;

/**
 * What a correction will change, with the button that makes it.
 *
 * @param effects on the seasons that have been counted
 * @param shown names what is shown here, so that nothing else is stored
 */
public record ProtocolPreview(List<String> changes, List<String> effects, String shown, Pin pin)
    implements View {}
