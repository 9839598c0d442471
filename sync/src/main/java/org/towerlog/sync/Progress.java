package org.towerlog.sync;

/**
 * How far a sync has come, in revisions going either way.
 *
 * @param found how many are known to need moving, those moved included. It may still grow.
 */
public record Progress(long moved, long found) {
  public static final Progress NONE = new Progress(0, 0);
}
