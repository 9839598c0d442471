/**
 * Brings sonar files and species history into the store: by command, upload or watched folder.
 *
 * <ul>
 *   <li>An export with no fish: A count of zero.
 *   <li>An empty, cut or unreadable file: Reported and left out. The other files are imported, and
 *       the exit status is 0 unless none could be read.
 *   <li>End time: On a 12-hour clock: the length is end less start, modulo 12 hours. An end on a
 *       minute's last second includes that second.
 *   <li>No start in the name: Taken from the footer, or from the fish's frames and times when they
 *       agree. Otherwise the fish are kept but add no effort, until someone types the start.
 *   <li>A second export of a recording: Replaces the first, which stays in its history. In one
 *       import, an export with an editor wins, and then the newer file.
 *   <li>An export that was replaced before, or has no editor where the stored one has: Left out,
 *       with a warning. So is one for a recording that someone typed, corrected or deleted. {@code
 *       --replace} takes it.
 *   <li>No length of the recording: {@code --minutes} gives it. A log takes it from {@code
 *       Minutes}, {@code End} or "First 30", then {@code --minutes}, then the usual step between
 *       starts. An export without one keeps its fish but adds no effort.
 *   <li>A log's starts and statuses: {@code 1:30} or {@code 130}. "No Fish" is a zero; "No Data",
 *       "Not reviewed" and a blank row are missing. Any other status, such as "Partial", keeps its
 *       fish but adds no effort.
 *   <li>Paths that name two stations; or recordings of the same time, with different fish, from
 *       different folders or under different names: Two stations: {@code import files} tells them
 *       apart, and {@code import sonar} refuses until {@code --match} does. An edited export in a
 *       folder such as {@code reviewed} is not a second station's.
 *   <li>The very same recording twice: Merged, and mentioned.
 *   <li>Recordings whose fish another station already has, identically: Refused if they are three
 *       or more, or most of those with fish; otherwise a warning. Empty recordings are not
 *       compared.
 *   <li>A station that the site does not list, with no recordings that season: Refused if the site
 *       lists any. Otherwise it is made, and the summary says so.
 * </ul>
 *
 * <p>{@code --match} looks at a table's {@code FileName} column, or at a text file's path below the
 * folder given. If nothing matches there, it looks at the whole path.
 *
 * <p>A watched folder is looked at every 15 seconds, and a file is read once it is the same on two
 * looks; a locked one is tried again.
 */
package org.towerlog.app.features.sonar.imports;
