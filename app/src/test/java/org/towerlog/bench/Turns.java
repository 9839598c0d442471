package org.towerlog.bench;

import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times several tasks in turn, so that whatever else the machine does falls on all alike. */
final class Turns {
  private Turns() {}

  /** Each task's median in milliseconds, over the rounds after the warm-up. */
  static double[] medians(int warmUp, int rounds, IntConsumer... tasks) {
    double[][] millis = new double[tasks.length][rounds];
    for (int round = 0; round < warmUp + rounds; round++) {
      for (int turn = 0; turn < tasks.length; turn++) {
        int task = (round + turn) % tasks.length;
        long start = System.nanoTime();
        tasks[task].accept(round);
        millis[task][Math.max(0, round - warmUp)] = (System.nanoTime() - start) / 1e6;
      }
    }
    return Stream.of(millis)
        .mapToDouble(times -> DoubleStream.of(times).sorted().toArray()[rounds / 2])
        .toArray();
  }
}
