package org.towerlog.store;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the computation on this thread has read so far. Without one, noting does nothing. */
final class Notes {
  private static final ThreadLocal<@Nullable Notes> OPEN = new ThreadLocal<>();

  private final Set<Slice> slices = new HashSet<>();
  private long from = Long.MIN_VALUE;
  private long until = Long.MAX_VALUE;

  private Notes() {}

  /** Runs the work. What it read counts for an outer computation too, even if it throws. */
  static <T> Watched<T> watch(long since, Supplier<T> work) {
    Notes outer = OPEN.get();
    Notes notes = new Notes();
    OPEN.set(notes);
    try {
      T value = work.get();
      return new Watched<>(value, notes.basis(since));
    } finally {
      OPEN.set(outer);
      all(notes.basis(since));
    }
  }

  static void read(Slice slice) {
    Notes notes = OPEN.get();
    if (notes != null) {
      notes.slices.add(slice);
    }
  }

  static void all(Basis basis) {
    Notes notes = OPEN.get();
    if (notes != null) {
      notes.slices.addAll(basis.slices());
      during(basis.from(), basis.until());
    }
  }

  static void during(long from, long until) {
    Notes notes = OPEN.get();
    if (notes != null) {
      notes.from = Math.max(notes.from, from);
      notes.until = Math.min(notes.until, until);
    }
  }

  /** For plain SQL, settings and open edits, whose changes leave no revision to find. */
  static void cannotFollow() {
    during(0, 0);
  }

  private Basis basis(long since) {
    return new Basis(since, slices, from, Math.max(from, until));
  }
}
