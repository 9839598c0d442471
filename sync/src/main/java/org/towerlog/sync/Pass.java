package org.towerlog.sync;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** One walk down the digests of some sites, moving whatever turns out to be missing. */
final class Pass {
  private static final int BYTES_PER_PROBE = 4096;
  private static final int BYTES_PER_SPAN = 256;

  private final Intake intake;
  private final Conversation office;
  private final Deque<Probe> toCompare = new ArrayDeque<>();
  private final Deque<Span> toSend = new ArrayDeque<>();
  private final Deque<Span> toFetch = new ArrayDeque<>();
  private final Map<String, Long> newest = new TreeMap<>();
  private final Set<String> agreed = new TreeSet<>();
  private final Tally sent = new Tally();
  private final Tally received = new Tally();

  Pass(Intake intake, Conversation office, Collection<String> sites) {
    this.intake = intake;
    this.office = office;
    sites.forEach(this::include);
  }

  /** Adds a site as it stands now. What is saved later is left for the next pass. */
  void include(String site) {
    if (!newest.containsKey(site)) {
      Branch root = Branch.root(site);
      toCompare.add(
          holdings(
              holdings -> {
                newest.put(site, holdings.newest(site));
                return new Probe(root, holdings.digest(root));
              }));
    }
  }

  /**
   * Makes the first request, which tells what the token is for.
   *
   * @param guess revisions that the office probably lacks. They go along if they fit one batch,
   *     which settles a usual night in one round trip. A wrong guess only costs their bytes.
   */
  Reply open(List<Span> guess) {
    Batch batch = holdings(holdings -> holdings.batch(guess, office.room()));
    return ask(batch.finished() == guess.size() ? batch.parcels() : List.of(), probes(), List.of());
  }

  /**
   * Compares whole sites first, which tells how much a first sync has to move. Below them, it moves
   * what is known to be missing before looking for more, so that the queues stay short.
   */
  void finish() {
    while (!toSend.isEmpty() || !toFetch.isEmpty() || !toCompare.isEmpty()) {
      boolean siteNext = !toCompare.isEmpty() && toCompare.getFirst().branch().isRoot();
      if (siteNext || (toSend.isEmpty() && toFetch.isEmpty())) {
        ask(List.of(), probes(), List.of());
      } else {
        Batch batch = holdings(holdings -> holdings.batch(toSend, office.room()));
        int most = office.room() / BYTES_PER_SPAN;
        Reply reply = ask(batch.parcels(), List.of(), toFetch.stream().limit(most).toList());
        batch.advance(toSend);
        office.moved((long) batch.parcels().size() + reply.batch().parcels().size());
      }
    }
  }

  /** The site's newest revision when this pass took it up. All up to it have been offered. */
  long newest(String site) {
    return Objects.requireNonNull(newest.get(site));
  }

  /** Whether the office's digest of the whole site was this store's. */
  boolean agreed(String site) {
    return agreed.contains(site);
  }

  boolean rejectedAny(String site) {
    return sent.rejected(site) + received.rejected(site) > 0;
  }

  Tally sent() {
    return sent;
  }

  Tally received() {
    return received;
  }

  private List<Probe> probes() {
    int most = Math.min(SyncLimits.PROBES, office.room() / BYTES_PER_PROBE);
    return Stream.generate(toCompare::removeFirst).limit(Math.min(most, toCompare.size())).toList();
  }

  private Reply ask(List<Parcel> parcels, List<Probe> probes, List<Span> wanted) {
    Reply reply = office.ask(new Request(parcels, probes, wanted, office.room()));
    sent.add(reply.taken());
    if (!wanted.isEmpty()) {
      Batch batch = reply.batch();
      if (batch.finished() == 0 && batch.resumeAfter().compareTo(wanted.get(0).after()) <= 0) {
        throw Conversation.outOfStep();
      }
      received.add(intake.take(batch.parcels(), reply.granted()));
      batch.advance(toFetch);
    }
    for (int i = 0; i < probes.size(); i++) {
      Branch branch = probes.get(i).branch();
      Comparison comparison = reply.comparisons().get(i);
      if (comparison.verdict() == Comparison.Verdict.DIFFERENT) {
        narrow(probes.get(i), comparison);
      } else if (comparison.verdict() == Comparison.Verdict.SAME && branch.isRoot()) {
        agreed.add(branch.site());
      }
    }
    return reply;
  }

  private void narrow(Probe probe, Comparison comparison) {
    Branch branch = probe.branch();
    int length = comparison.length();
    Map<String, Digest> theirs = comparison.children();
    if (length <= branch.prefix().length()
        || !theirs.keySet().stream()
            .allMatch(prefix -> prefix.length() == length && prefix.startsWith(branch.prefix()))) {
      throw Conversation.outOfStep();
    }
    if (theirs.isEmpty()) {
      move(toSend, branch, probe.digest());
      return;
    }
    Map<String, Digest> ours = holdings(holdings -> holdings.children(branch, length));
    ours.forEach(
        (prefix, digest) -> {
          Branch child = new Branch(branch.site(), prefix);
          if (!theirs.containsKey(prefix)) {
            move(toSend, child, digest);
          } else if (!digest.equals(theirs.get(prefix))) {
            toCompare.add(new Probe(child, digest));
          }
        });
    theirs.forEach(
        (prefix, digest) -> {
          if (!ours.containsKey(prefix)) {
            move(toFetch, new Branch(branch.site(), prefix), digest);
          }
        });
  }

  private void move(Deque<Span> queue, Branch branch, Digest digest) {
    queue.add(Span.whole(branch));
    office.found(digest.count());
  }

  private <T> T holdings(Function<Holdings, T> question) {
    return intake.database().read(sql -> question.apply(new Holdings(sql)));
  }
}
