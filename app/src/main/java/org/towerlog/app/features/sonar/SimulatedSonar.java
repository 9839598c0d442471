package org.towerlog.app.features.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sonar.Calibration;
import org.towerlog.estimates.sonar.LengthPrior;
import org.towerlog.estimates.sonar.Priors;
import org.towerlog.estimates.sonar.SimulatedRiver;
import org.towerlog.estimates.sonar.SpeciesLengths;
import org.towerlog.estimates.sonar.SpeciesMix;
import org.towerlog.store.Edit;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.Make;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.tower.Count;

/**
 * The demo's sonar. It has reviewed most of the flood, and four clear days, on the last of which it
 * saw fish that the tower missed. Both banks' lengths come from the mixture model.
 */
final class SimulatedSonar {
  private static final int HOURS_LEFT_TO_REVIEW = 6;
  private static final double MISSED_BY_TOWER = 0.6;

  private final Edit edit;
  private final SimulatedRun run;
  private final RandomGenerator random = new SplittableRandom(2);
  private final SimulatedRiver river =
      new SimulatedRiver(
          new Priors(
              exactly("chinook"), exactly("chum"), SpeciesMix.byDefault(1), Calibration.TETHERED),
          Chains.generator(2, 0));

  SimulatedSonar(Edit edit, SimulatedRun run) {
    this.edit = edit;
    this.run = run;
  }

  private static SpeciesLengths exactly(String species) {
    SpeciesLengths usual = Objects.requireNonNull(SpeciesLengths.byDefault(species));
    UnaryOperator<LengthPrior> fixed = prior -> new LengthPrior(prior.mean(), 0, prior.sd(), 0);
    return new SpeciesLengths(species, fixed.apply(usual.male()), fixed.apply(usual.female()));
  }

  void record() {
    LocalDate firstMuddy = run.flood().get(0);
    LocalDateTime end =
        firstMuddy
            .plusDays(run.flood().size() + 1L)
            .atTime(14 - HOURS_LEFT_TO_REVIEW, 0)
            .minusDays(1);
    for (LocalDateTime hour = firstMuddy.atStartOfDay().minusHours(6);
        hour.isBefore(end);
        hour = hour.plusHours(1)) {
      record(hour, 0);
    }
    for (int daysAgo = 4; daysAgo >= 1; daysAgo--) {
      for (int hour = 0; hour < 24; hour += daysAgo == 1 ? 1 : 3) {
        record(
            run.today().minusDays(daysAgo).atTime(hour, 0), daysAgo == 1 ? MISSED_BY_TOWER : 0.05);
      }
    }
  }

  private void record(LocalDateTime start, double missedByTower) {
    Site site = run.site();
    List<List<Mark>> banks = List.of(new ArrayList<>(), new ArrayList<>());
    Optional<Stored<Count>> count =
        edit.find(Count.KIND, site.id(), Count.key(start.toLocalDate(), start.getHour(), ""));
    for (String species : site.species()) {
      double expected = run.expected(species, start.toLocalDate(), start.getHour());
      int fish =
          count
                  .map(seen -> seen.value().fish().get(species))
                  .map(seen -> Math.max(0, seen.net()))
                  .orElseGet(() -> SimulatedRun.draw(expected, random))
              + SimulatedRun.draw(missedByTower * expected, random);
      for (int i = 0; i < fish; i++) {
        banks
            .get(random.nextInt(2))
            .add(
                new Mark(
                    start.toLocalTime().plusSeconds(random.nextInt(1200)),
                    river.nextSonarLength(species.equals("chinook")),
                    Mark.Way.UP,
                    1));
      }
    }
    for (int bank = 0; bank < 2; bank++) {
      banks.get(bank).sort(Comparator.comparing(Mark::time));
      edit.put(
          SonarRecording.KIND,
          site.id(),
          new SonarRecording(
              site.stations().get(bank),
              start.toLocalDate(),
              start.toLocalTime(),
              null,
              1200,
              banks.get(bank),
              null,
              "Simulation",
              Make.ARIS));
    }
  }
}
