package org.towerlog.sync;

import java.time.Clock;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.towerlog.store.Refused;

/** The office's side of a sync. It remembers nothing between requests. */
public final class Responder {
  /** A branch with no more revisions than this is listed by id rather than narrowed. */
  private static final int FEW = 32;

  private final Intake intake;
  private final Clock clock;

  public Responder(Intake intake, Clock clock) {
    this.intake = intake;
    this.clock = clock;
  }

  /**
   * Stores a request's revisions, and then answers it.
   *
   * @param granted the only sites that the sender may read or write
   * @param beforeComparing told of the sites that are about to be compared whole, as happens at the
   *     start of a sync and again after its last batch
   * @throws Refused if the request cannot be read; nothing is stored then
   */
  public byte[] answer(
      byte[] message, List<String> granted, Consumer<List<String>> beforeComparing) {
    Request request = Request.unpack(message);
    for (Span span : request.wanted()) {
      if (!granted.contains(span.branch().site())) {
        throw new Refused("This token is not for the site " + span.branch().site() + ".");
      }
    }
    Taken taken = intake.take(request.parcels(), granted);
    List<String> whole =
        request.probes().stream()
            .map(Probe::branch)
            .filter(branch -> branch.isRoot() && granted.contains(branch.site()))
            .map(Branch::site)
            .distinct()
            .toList();
    if (!whole.isEmpty()) {
      beforeComparing.accept(whole);
    }
    return intake.database().read(sql -> reply(new Holdings(sql), request, granted, taken)).pack();
  }

  private Reply reply(Holdings holdings, Request request, List<String> granted, Taken taken) {
    List<Comparison> comparisons =
        request.probes().stream()
            .map(
                probe ->
                    granted.contains(probe.branch().site())
                        ? compare(holdings, probe)
                        : Comparison.FORBIDDEN)
            .toList();
    Batch batch = holdings.batch(request.wanted(), request.room());
    return new Reply(clock.instant(), granted, taken, comparisons, batch);
  }

  private static Comparison compare(Holdings holdings, Probe probe) {
    Branch branch = probe.branch();
    SortedMap<String, Digest> children = holdings.children(branch, branch.childLength());
    Digest whole = children.values().stream().reduce(Digest.EMPTY, Digest::plus);
    if (whole.equals(probe.digest())) {
      return Comparison.SAME;
    }
    return whole.count() > FEW
        ? new Comparison(Comparison.Verdict.DIFFERENT, branch.childLength(), children)
        : new Comparison(
            Comparison.Verdict.DIFFERENT, Branch.LEAF, holdings.children(branch, Branch.LEAF));
  }
}
