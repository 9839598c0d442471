package org.towerlog.sync;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The laptop's side of a sync. Passes are repeated until one finds nothing to move, so the last
 * word is always the office's own digest. Each batch is a transaction, and a sync that is cut off
 * resumes by finding that those batches no longer differ.
 */
public final class Sync {
  /** More are needed only while records keep being saved; those go with the next sync. */
  private static final int MOST_PASSES = 5;

  private static final int MOST_GUESSED = 200;
  private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(15);

  private final Intake intake;
  private final Conversation office;
  private final Clock clock;
  private final Confirmations confirmations;
  private final List<String> problems = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Sync(Intake intake, Transport link, Clock clock, Consumer<Progress> listener) {
    this.intake = intake;
    this.office = new Conversation(link, listener);
    this.clock = clock;
    this.confirmations = new Confirmations(intake.database());
  }

  /**
   * Syncs every site that the token is for, whichever side has it so far.
   *
   * @throws SyncFailure if the exchange did not run to its end
   */
  public static Outcome run(Intake intake, Transport link, Clock clock) {
    return run(intake, link, clock, progress -> {});
  }

  /** As {@link #run(Intake, Transport, Clock)}, and tells the listener after each batch. */
  public static Outcome run(
      Intake intake, Transport link, Clock clock, Consumer<Progress> listener) {
    return new Sync(intake, link, clock, listener).exchange();
  }

  /**
   * What the office says when it is asked nothing: its clock, and the sites that the token is for.
   */
  public record Greeting(Instant officeTime, List<String> sites) {}

  /** Tries the link and the token, and moves no record. */
  public static Greeting greet(Transport link) {
    Reply reply =
        new Conversation(link, progress -> {}).ask(new Request(List.of(), List.of(), List.of(), 0));
    return new Greeting(reply.time(), reply.granted());
  }

  private Outcome exchange() {
    List<String> held = intake.database().read(sql -> new Holdings(sql).sites());
    Pass pass = new Pass(intake, office, held);
    Reply greeting = pass.open(confirmations.arrivedSince(MOST_GUESSED));
    List<String> granted = greeting.granted();
    checkClock(greeting.time());
    checkScope(
        intake
            .database()
            .read(sql -> held.stream().filter(site -> !new Holdings(sql).isRetired(site)).toList()),
        granted);
    if (greeting.office() != null && confirmations.adopt(greeting.office())) {
      notes.add("This is not the office that confirmed before. From now on, only this one does.");
    }
    granted.forEach(pass::include);

    long sent = 0;
    long received = 0;
    List<String> open = granted;
    for (int number = 1; ; number++) {
      pass.finish();
      if (!office.lastReply().granted().equals(granted)) {
        throw new SyncFailure(SyncFailure.Cause.LINK, "The token's sites changed during the sync.");
      }
      sent += pass.sent().added();
      received += pass.received().added();
      open = confirmAgreed(pass, open);
      boolean moved = pass.sent().added() + pass.received().added() > 0;
      boolean explained = !moved && open.stream().allMatch(pass::rejectedAny);
      if (open.isEmpty() || explained || number == MOST_PASSES) {
        settle(pass, open, moved);
        office.lastReply().notes().forEach(note -> notes.add(Rejection.printable(note)));
        return new Outcome(granted, sent, received, office.bytes(), problems, notes);
      }
      pass = new Pass(intake, office, open);
    }
  }

  /** Returns the sites that are left. */
  private List<String> confirmAgreed(Pass pass, List<String> sites) {
    sites.stream().filter(pass::agreed).forEach(site -> confirm(pass, site, 0));
    return sites.stream().filter(site -> !pass.agreed(site)).toList();
  }

  /** A site that still differs is confirmed only as far as the difference is accounted for. */
  private void settle(Pass pass, List<String> differing, boolean moved) {
    pass.sent().problem("The office").ifPresent(problems::add);
    pass.received().problem("This computer").ifPresent(problems::add);
    for (String site : differing) {
      if (moved || pass.rejectedAny(site)) {
        confirm(pass, site, pass.sent().rejected(site));
      } else {
        problems.add("The office's records of " + site + " still differ. Sync again.");
      }
    }
  }

  private void confirm(Pass pass, String site, int lacking) {
    confirmations.record(
        site, pass.newest(site), lacking, clock.instant(), office.lastReply().time());
  }

  /** A token for none of this laptop's sites is another camp's, and must not bring its records. */
  private void checkScope(List<String> held, List<String> granted) {
    List<String> outside = held.stream().filter(site -> !granted.contains(site)).toList();
    if (outside.isEmpty()) {
      return;
    }
    String sentence =
        "This token is for %s, so nothing of %s was sent. Ask the office for a token that covers it."
            .formatted(String.join(", ", granted), String.join(", ", outside));
    boolean hasData =
        intake.database().read(sql -> outside.stream().anyMatch(new Holdings(sql)::hasData));
    if (hasData && outside.size() == held.size()) {
      throw new SyncFailure(SyncFailure.Cause.SETUP, sentence);
    }
    (hasData ? problems : notes)
        .add(
            sentence
                + " If it is mistyped or another camp's, merge it or set it aside: under Settings, or with 'towerlog site merge' or 'site set-aside'.");
  }

  private void checkClock(Instant officeTime) {
    Duration ahead = Duration.between(officeTime, clock.instant());
    Duration gap = ahead.abs();
    if (gap.compareTo(CLOCK_TOLERANCE) > 0) {
      notes.add(
          "This computer's clock is %s %s the office's. Sync does not depend on it, but check it."
              .formatted(
                  gap.toDays() > 1 ? gap.toDays() + " days" : gap.toMinutes() + " minutes",
                  ahead.isNegative() ? "behind" : "ahead of"));
    }
  }
}
