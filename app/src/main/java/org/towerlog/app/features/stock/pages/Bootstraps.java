package org.towerlog.app.features.stock.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.catchage.CatchAgeBootstrap;
import org.towerlog.estimates.stock.catchage.CatchAgeData;
import org.towerlog.estimates.stock.catchage.CatchAgeFit;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/** The catch-age bootstraps of a server. One runs at a time, as it takes every core. */
final class Bootstraps {
  private static final Logger LOG = Logger.getLogger(Bootstraps.class.getName());
  private static final int KEPT = 20;

  private record Key(
      CatchAgeData data,
      org.towerlog.estimates.stock.catchage.Settings settings,
      int draws,
      long seed) {
    static Key of(CatchAge model) {
      return new Key(
          model.fit().data(),
          model.fit().settings(),
          Bootstraps.draws(model),
          model.study().seed());
    }
  }

  /** One bootstrap, running or ended. */
  static final class Job {
    final AtomicInteger done = new AtomicInteger();
    volatile boolean running = true;
    volatile @Nullable CatchAgeBootstrap result;
    volatile @Nullable String failure;
  }

  private final Map<Key, Job> jobs = new LinkedHashMap<>();

  static Bootstraps of(Workspace workspace) {
    return workspace.shared(Bootstraps.class, w -> new Bootstraps());
  }

  static int draws(CatchAge model) {
    int draws = model.study().whole(Choice.DRAWS);
    Require.between("draws", draws, CatchAgeBootstrap.FEWEST_DRAWS, CatchAgeBootstrap.MOST_DRAWS);
    return draws;
  }

  synchronized Optional<Job> find(CatchAge model) {
    return Optional.ofNullable(jobs.get(Key.of(model)));
  }

  synchronized void start(CatchAge model, Background background) {
    Key key = Key.of(model);
    jobs.values().removeIf(job -> job.failure != null);
    if (jobs.containsKey(key)) {
      return;
    }
    if (jobs.values().stream().anyMatch(job -> job.running)) {
      throw new Refused("Another bootstrap is using every core. Try again in a minute.");
    }
    if (jobs.size() == KEPT) {
      jobs.remove(jobs.keySet().iterator().next());
    }
    Job job = new Job();
    jobs.put(key, job);
    background.soon("The bootstrap", () -> run(job, model.fit(), key));
  }

  private static void run(Job job, CatchAgeFit fit, Key key) {
    Thread owner = Thread.currentThread();
    try {
      job.result =
          CatchAgeBootstrap.of(
              fit,
              key.draws(),
              key.seed(),
              done -> {
                if (owner.isInterrupted() || !job.running) {
                  throw new CannotEstimate("The server stopped before the bootstrap had ended.");
                }
                job.done.accumulateAndGet(done, Math::max);
              });
    } catch (CannotEstimate e) {
      job.failure = e.getMessage();
    } catch (RuntimeException | Error e) {
      LOG.log(Level.WARNING, "A bootstrap failed", e);
      job.failure = "The bootstrap failed. " + Background.cause(e);
    } finally {
      job.running = false;
    }
  }
}
