package org.towerlog.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/**
 * The seconds that some work took, of processor and on the wall.
 *
 * @param megabytes the most memory that its process held; NaN for work within this one
 */
record Cost(double cpu, double elapsed, double megabytes) {
  /** Of work that stays on this thread, such as SQLite's. */
  static Cost of(Callable<?> work) throws Exception {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long cpu = threads.getCurrentThreadCpuTime();
    long start = System.nanoTime();
    work.call();
    return new Cost(
        (threads.getCurrentThreadCpuTime() - cpu) / 1e9,
        (System.nanoTime() - start) / 1e9,
        Double.NaN);
  }

  static Cost median(List<Cost> costs) {
    return new Cost(
        median(costs, Cost::cpu), median(costs, Cost::elapsed), median(costs, Cost::megabytes));
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> part) {
    return costs.stream().mapToDouble(part).sorted().toArray()[costs.size() / 2];
  }

  /** How time and memory grow, where this is the cost of ten times the work. */
  void printGrowth(Cost tenth) {
    print("Against a tenth of the work", tenth, 10);
    System.out.printf(
        Locale.ROOT,
        "Peak memory: %.0f MB against %.0f MB, ratio %.2f (target: at most 10)%n",
        megabytes,
        tenth.megabytes,
        megabytes / tenth.megabytes);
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
