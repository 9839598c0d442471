package org.towerlog.sync;

import java.util.List;

/**
 * What became of a batch.
 *
 * @param added how many of its revisions were new to the store
 */
record Taken(int added, List<Rejection> rejections) {}
