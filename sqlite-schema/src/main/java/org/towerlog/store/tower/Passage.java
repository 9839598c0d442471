package org.towerlog.store.tower;

import org.towerlog.store.Require;

/** The fish of one species that went by in one period. */
public record Passage(int up, int down) {
  /** The most fish in one direction in one count. */
  public static final int MOST = 1_000_000;

  public Passage {
    Require.between("up", up, 0, MOST);
    Require.between("down", down, 0, MOST);
  }

  /** For a sheet that gives only the difference. */
  public static Passage ofNet(int net) {
    return new Passage(Math.max(net, 0), Math.max(-net, 0));
  }

  public int net() {
    return up - down;
  }
}
