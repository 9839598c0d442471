package org.towerlog.ui.office;

import org.towerlog.ui.View;

/**
 * A token, the one time that it is shown.
 *
 * @param unknownSites those of its sites that the office does not hold yet, or empty
 */
public record NewToken(String device, String token, String unknownSites) implements View {}
