package org.towerlog.testing;

import org.junit.jupiter.api.Assumptions;

/**
 * Skips a test that needs something which this machine lacks, and says so. In CI the test fails.
 */
public final class Needs {
  private Needs() {}

  public static void skipUnless(boolean present, String what) {
    if (present) {
      return;
    }
    if (System.getenv("CI") != null) {
      throw new AssertionError("Nothing is skipped in CI, and this test needs " + what);
    }
    System.err.println("Skipped: needs " + what);
    Assumptions.abort("needs " + what);
  }
}
