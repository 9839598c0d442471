package org.towerlog.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** The seconds that some work took, of processor and on the wall. */
record Cost(double cpu, double elapsed) {
  /** Of work that stays on this thread, such as SQLite's. */
  static Cost of(Callable<?> work) throws Exception {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long cpu = threads.getCurrentThreadCpuTime();
    long start = System.nanoTime();
    work.call();
    return new Cost(
        (threads.getCurrentThreadCpuTime() - cpu) / 1e9, (System.nanoTime() - start) / 1e9);
  }

  static Cost median(List<Cost> costs) {
    int middle = costs.size() / 2;
    return new Cost(
        costs.stream().mapToDouble(Cost::cpu).sorted().toArray()[middle],
        costs.stream().mapToDouble(Cost::elapsed).sorted().toArray()[middle]);
  }

  void print(String what, Cost baseline, int target) {
    System.out.printf(
        Locale.ROOT,
        "%s: CPU %.2f s against %.2f s, ratio %.2f; elapsed %.2f s against %.2f s, ratio %.2f"
            + " (target: at most %d)%n",
        what,
        cpu,
        baseline.cpu,
        cpu / baseline.cpu,
        elapsed,
        baseline.elapsed,
        elapsed / baseline.elapsed,
        target);
  }
}
