package org.towerlog.app.features.sync;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.sites.OlderReleases;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.StoreFailure;
import org.towerlog.store.site.Site;
import org.towerlog.sync.Confirmations;
import org.towerlog.sync.HttpLink;
import org.towerlog.sync.OfficeAddress;
import org.towerlog.sync.Outcome;
import org.towerlog.sync.Progress;
import org.towerlog.sync.Sync;
import org.towerlog.sync.SyncFailure;

/** A laptop's link to the office. The command, the button and the nightly timer all sync here. */
public final class OfficeLink {
  private static final Logger LOG = Logger.getLogger(OfficeLink.class.getName());

  /** The names of the settings that make the link. */
  public static final List<String> SETTINGS = LinkSettings.CHOSEN;

  private final Workspace workspace;
  private final LinkSettings settings;
  private final ReentrantLock running = new ReentrantLock();
  private volatile Progress progress = Progress.NONE;

  private OfficeLink(Workspace workspace) {
    this.workspace = workspace;
    this.settings = new LinkSettings(workspace.store().settings());
  }

  public static OfficeLink of(Workspace workspace) {
    return workspace.shared(OfficeLink.class, OfficeLink::new);
  }

  /** The office's address, if one has been given. */
  public Optional<String> url() {
    return settings.address().map(OfficeAddress::url);
  }

  public SyncStatus status() {
    Confirmations confirmations = new Confirmations(workspace.store().database());
    List<Confirmations.Standing> sites = confirmations.bySite();
    return new SyncStatus(
        sites,
        sites.stream()
            .filter(site -> site.lacking() > 0)
            .map(confirmations::waitingSince)
            .min(Comparator.naturalOrder())
            .orElse(null),
        running.isLocked() ? null : settings.attempt().map(Attempt::problem).orElse(null),
        running.isLocked(),
        progress);
  }

  /**
   * Tries the link and the token, and moves no record.
   *
   * @throws Refused with the reason, if there is no link or it does not work
   */
  public Sync.Greeting test(Duration timeout) {
    return Sync.greet(new HttpLink(settings.addressWith(null, null, false, null), timeout));
  }

  LinkSettings settings() {
    return settings;
  }

  /** The zone of the nightly hour: the first site's, whatever zone the computer is in. */
  ZoneId zone() {
    return workspace.sites().stream().findFirst().map(Site::zone).orElseGet(ZoneId::systemDefault);
  }

  /** When the timer will next sync; empty if it is off, or there is no office. */
  Optional<Instant> nextSync() {
    Integer hour = settings.hour();
    if (hour == null || settings.address().isEmpty()) {
      return Optional.empty();
    }
    Instant now = workspace.clock().instant();
    return Optional.of(settings.attempt().map(last -> last.next(hour, zone(), now)).orElse(now));
  }

  void syncIfDue() {
    if (nextSync().filter(next -> !next.isAfter(workspace.clock().instant())).isPresent()) {
      syncQuietly(settings.address().orElseThrow());
    }
  }

  /** Syncs unless a sync is under way. How it went is left for the status to tell. */
  void syncQuietly(OfficeAddress address) {
    if (running.tryLock()) {
      try {
        sync(address, latest -> progress = latest);
      } catch (Refused e) {
        LOG.warning("The sync failed. " + e.getMessage());
      } finally {
        progress = Progress.NONE;
        running.unlock();
      }
    }
  }

  /**
   * Syncs, and remembers the address. It counts as failed from the moment that it starts until it
   * has ended well, so that not even a killed process leaves it looking good.
   */
  Outcome sync(OfficeAddress address, Consumer<Progress> listener) {
    Optional<OfficeAddress> before = settings.address();
    int misses = settings.attempt().map(Attempt::misses).orElse(0) + 1;
    note("It was interrupted before it finished.", misses);
    if (before.isEmpty()) {
      settings.remember(address);
    }
    try {
      Outcome outcome =
          new OlderReleases(workspace)
              .after(
                  () ->
                      Sync.run(
                          SyncFeature.intake(workspace),
                          new HttpLink(address, HttpLink.PATIENCE),
                          workspace.clock(),
                          listener));
      keepIfNew(address, before);
      note(outcome.problems().isEmpty() ? null : String.join(" ", outcome.problems()), 0);
      return outcome;
    } catch (Refused | StoreFailure e) {
      boolean wrong = e instanceof SyncFailure failure && failure.why() == SyncFailure.Cause.SETUP;
      // A mistyped token must not replace one that works. A link that is down proves nothing.
      if (!wrong) {
        keepIfNew(address, before);
      }
      boolean retry = !wrong || before.filter(old -> !old.equals(address)).isPresent();
      note(e.getMessage(), retry ? misses : 0);
      throw e;
    }
  }

  private void keepIfNew(OfficeAddress address, Optional<OfficeAddress> before) {
    if (before.filter(address::equals).isEmpty()) {
      settings.remember(address);
    }
  }

  private void note(@Nullable String problem, int misses) {
    settings.remember(new Attempt(workspace.clock().instant(), problem, misses));
  }
}
