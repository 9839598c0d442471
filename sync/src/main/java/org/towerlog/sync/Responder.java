package org.towerlog.sync;

import java.time.Clock;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.towerlog.store.Refused;
import org.towerlog.store.Sql;

/** The office's side of a sync. It remembers nothing between requests. */
public final class Responder {
  /** A branch with no more revisions than this is listed by id rather than narrowed. */
  private static final int FEW = 32;

  /** What an office does around the comparing of whole sites. */
  @FunctionalInterface
  public interface Listener {
    /** Told of the sites, as happens at the start of a sync and again after its last batch. */
    void beforeComparing(List<String> sites);

    /**
     * Told how they compared, before the laptop is.
     *
     * @param complete those of which the office now holds all that the laptop does
     * @param incomplete those that differ, so that the laptop may hold more
     * @return sentences for the crew
     */
    default List<String> afterComparing(List<String> complete, List<String> incomplete) {
      return List.of();
    }
  }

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
   * @throws Refused if the request cannot be read; nothing is stored then
   */
  public byte[] respond(byte[] message, List<String> granted, Listener listener) {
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
      listener.beforeComparing(whole);
    }
    Reply reply = intake.database().read(sql -> reply(sql, request, granted, taken));
    List<String> notes = List.of();
    if (!whole.isEmpty()) {
      List<String> differing = differing(request.probes(), reply.comparisons());
      notes =
          listener.afterComparing(
              whole.stream().filter(site -> !differing.contains(site)).toList(), differing);
    }
    intake.database().requireInPlace();
    return reply.with(notes).pack();
  }

  /** As {@link #respond}, for an office that has nothing to do after comparing. */
  public byte[] answer(
      byte[] message, List<String> granted, Consumer<List<String>> beforeComparing) {
    return respond(message, granted, beforeComparing::accept);
  }

  /** A new laptop that holds nothing of a site has nothing to send, however much it lacks. */
  private static List<String> differing(List<Probe> probes, List<Comparison> comparisons) {
    return IntStream.range(0, probes.size())
        .filter(i -> comparisons.get(i).verdict() == Comparison.Verdict.DIFFERENT)
        .mapToObj(probes::get)
        .filter(probe -> probe.branch().isRoot() && probe.digest().count() > 0)
        .map(probe -> probe.branch().site())
        .toList();
  }

  private Reply reply(Sql sql, Request request, List<String> granted, Taken taken) {
    Holdings holdings = new Holdings(sql);
    List<Comparison> comparisons =
        request.probes().stream()
            .map(
                probe ->
                    granted.contains(probe.branch().site())
                        ? compare(holdings, probe)
                        : Comparison.FORBIDDEN)
            .toList();
    Batch batch = holdings.batch(request.wanted(), request.room());
    return new Reply(
        clock.instant(), granted, taken, comparisons, batch, OfficeId.own(sql), List.of());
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
