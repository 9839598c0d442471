/**
 * How two stores come to hold the same revisions. A laptop's {@link org.towerlog.sync.Sync}
 * compares digests with the office's {@link org.towerlog.sync.Responder}, narrows them where they
 * differ, and moves what is missing, both ways. {@link org.towerlog.sync.Bundles} carry revisions
 * by hand. Nothing marks a revision as sent, so a retry, a restored backup and a copied laptop are
 * all the ordinary case.
 */
package org.towerlog.sync;
