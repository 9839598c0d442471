/**
 * The columns that say what a row is about: its river, species, type of count and date. Each is
 * read or asked about, by the same rules in every import.
 *
 * <p>These columns are found by heading or, under an unknown heading, by what they hold:
 *
 * <ul>
 *   <li>{@code Species}: Common names, short forms and the agency's codes ({@code King}, {@code
 *       chin}, {@code 410}). Other species are left out and named, and a file with none of the
 *       wanted one is refused. Jacks, unknown codes and two runs of a species are asked about.
 *   <li>{@code River}, {@code Site}, {@code Location}, {@code Weir}: Matched to the site's id or
 *       name. Other rivers are left out and named. Another river's file is refused, unless chosen
 *       with {@code --only}. In hourly counts and harvests, one name that is not plainly a river's
 *       is only a serious warning.
 *   <li>{@code Type}: Counted and estimated rows of a day add up, and a day with no counted fish is
 *       not direct. Downstream migrants and dead fish are left out. Other types, and a tower and a
 *       sonar on one day, are asked about.
 *   <li>{@code Origin}, {@code Run}, {@code Status}, {@code Gear}, {@code Jacks} and the like: Not
 *       read. Different values there are a serious warning, or a question if they tell two rows of
 *       one day or count apart.
 * </ul>
 */
package org.towerlog.app.platform.imports.labels;
