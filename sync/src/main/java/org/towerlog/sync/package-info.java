/**
 * How two stores come to hold the same revisions. A laptop's {@link org.towerlog.sync.Sync}
 * compares digests with the office's {@link org.towerlog.sync.Responder}, narrows them where they
 * differ, and moves what is missing, both ways. {@link org.towerlog.sync.Bundles} carry revisions
 * by hand. Nothing marks a revision as sent, so a retry, a restored backup and a copied laptop are
 * all the ordinary case.
 *
 * <p>The link counts as dead after 30 seconds of silence, plus a second for each 200 bytes sent (at
 * most 80 more). A request that breaks in mid-sync is repeated once. Batches start at about 4 kB
 * and grow while replies come quickly. Those that crossed before a break are not sent again.
 *
 * <p>Digests are read from an index each time and never stored. A sync counts as failed from its
 * start until it has ended well, so one that is killed shows as failed. A revision's values may
 * have 2 MB, 400,000 JSON tokens and 50 levels.
 */
package org.towerlog.sync;
