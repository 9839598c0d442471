/**
 * The one door for files: it tells their kinds, asks what it must, and shows a preview.
 *
 * <p>What is worked out from a mix of files, and what happens when it cannot be:
 *
 * <ul>
 *   <li>Kind: The headings, or a sonar export's header. The file is left out and listed. Choose
 *       "Read it as", or give {@code --kind} with the name of its own command.
 *   <li>River: A file is left out if its name, or its nearest folder that names a river, has
 *       another site's or the sister's. Beside {@code SalchaKing.csv}, a {@code ChenaKing.csv} of
 *       the same kind suggests that Chena is a river: it is left out, with a serious warning. It is
 *       this site's.
 *   <li>Year: The tab, name or title, the dates, then the nearest folder. Tower sheets fall back on
 *       other files' names, with a warning. Asks: {@code --year}.
 *   <li>Species: The rows and headings, the tab, name or title, then the nearest folder. Asks:
 *       {@code --species}.
 *   <li>Tower sheets: For each year, one of clarity and one for each species. A nameless sheet that
 *       is full of 1 to 5 is the clarity. Copies are read once. Asks which sheet is right.
 *   <li>Sonar stations: The station in each recording's path. At a site with none, the words that
 *       tell two banks' paths apart become their names. Asks: {@code --station}.
 * </ul>
 *
 * <p>Daily figures with a column for each species are species history if they have {@code day} and
 * {@code year} columns, or "raw", "species" or "mix" in the name. Otherwise Towerlog asks whether
 * they are that or daily history. Daily estimates of a season whose counts are here are left out,
 * unless dropped alone.
 */
package org.towerlog.app.features.imports;
