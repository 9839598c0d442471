package org.towerlog.sync;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What became of the batches that went one way. */
final class Tally {
  private final Map<String, Set<String>> rejected = new HashMap<>();
  private @Nullable Rejection first;
  private long added;

  void add(Taken taken) {
    added += taken.added();
    for (Rejection rejection : taken.rejections()) {
      rejected.computeIfAbsent(rejection.site(), site -> new HashSet<>()).add(rejection.id());
      first = first == null ? rejection : first;
    }
  }

  long added() {
    return added;
  }

  int rejected(String site) {
    return rejected.getOrDefault(site, Set.of()).size();
  }

  /** A sentence on what was rejected, if anything was. */
  Optional<String> problem(String receiver) {
    long count = rejected.values().stream().mapToLong(Set::size).sum();
    return Optional.ofNullable(first).map(one -> Rejection.describe(receiver, count, one));
  }
}
