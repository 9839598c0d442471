package org.towerlog.ui.kit;

import java.util.List;

/**
 * The ways on from a page.
 *
 * @param river at the office, the sections of the river that is open
 * @param tabs the pages of the section that is open
 */
public record Menu(List<Link> main, List<Link> river, List<Link> tabs) {
  public static final Menu NONE = new Menu(List.of(), List.of(), List.of());
}
