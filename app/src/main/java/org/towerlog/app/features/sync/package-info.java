/**
 * The camp's side of sync: its link and schedule, bundles, the status on every page, conflicts.
 *
 * <p>A token that the office refuses does not replace one that worked. Only the office's own
 * refusal waits for the next night: a redirect, status or certificate from a network's sign-in page
 * is tried again. A laptop's office is the one that it last synced with, or else the first whose
 * receipt it took.
 */
package org.towerlog.app.features.sync;
