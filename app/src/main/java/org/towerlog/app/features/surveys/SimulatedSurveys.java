package org.towerlog.app.features.surveys;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.store.Edit;
import org.towerlog.store.surveys.AerialCount;
import org.towerlog.store.surveys.AnnualEstimate;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.store.surveys.Carcass;
import org.towerlog.store.surveys.CarcassBatch;
import org.towerlog.store.surveys.ScaleAge;
import org.towerlog.store.surveys.Specimen;

/** The demo's carcasses, surveys and earlier years. */
final class SimulatedSurveys {
  private static final String NOTE = "Simulated";

  private SimulatedSurveys() {}

  static void fill(Edit edit, SimulatedRun run) {
    Random random = new Random(7);
    String site = run.site().id();
    for (int back = 1; back <= 4; back++) {
      for (String species : run.site().species()) {
        List<Specimen> fish = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
          fish.add(fish(species, null, i, random));
        }
        edit.put(CarcassBatch.KIND, site, new CarcassBatch(run.year() - back, species, fish));
      }
    }
    for (int back = 1; back <= 14; back++) {
      long fish = Math.round(5000 * StrictMath.exp(0.4 * random.nextGaussian()));
      String method = back > 10 ? "Mark-recapture" : "Tower";
      double se = Math.rint((double) fish * (back > 10 ? 0.14 : 0.045));
      edit.put(
          AnnualEstimate.KIND,
          site,
          new AnnualEstimate(run.year() - back, "chinook", (double) fish, se, method, false, NOTE));
    }
    LocalDate day = run.today().minusDays(1);
    Instant morning = day.atTime(9, 0).atZone(run.site().zone()).toInstant();
    for (int i = 0; i < 46; i++) {
      Specimen fish = fish("chinook", day, i, random);
      edit.put(
          Carcass.KIND,
          site,
          new Carcass(
              run.year(),
              "simulated-" + i,
              "chinook",
              fish.withAge(null),
              morning.plusSeconds(300L * i)));
      if (i < 30) {
        String age = Objects.requireNonNull(fish.age());
        edit.put(
            ScaleAge.KIND,
            site,
            new ScaleAge(run.year(), "chinook", "" + (i / 10 + 1), i % 10 + 1, age));
      }
    }
    List<BoatSurvey.Mile> miles =
        IntStream.rangeClosed(1, 12)
            .mapToObj(
                mile ->
                    new BoatSurvey.Mile(
                        mile, 20 + random.nextInt(25 * mile), random.nextInt(4 * mile)))
            .toList();
    edit.put(BoatSurvey.KIND, site, new BoatSurvey(day, "chinook", miles, null, NOTE));
    edit.put(
        AerialCount.KIND,
        site,
        new AerialCount(day.minusDays(2), "chinook", 1140, AerialCount.Grade.FAIR, null, NOTE));
  }

  private static Specimen fish(String species, @Nullable LocalDate date, int index, Random random) {
    boolean female = random.nextDouble() < 0.42;
    boolean chinook = species.equals("chinook");
    int ocean =
        Math.max(
            2, Math.min(4, (int) Math.round((female ? 3.5 : 2.8) + 0.6 * random.nextGaussian())));
    double mean = chinook ? 330 + 125 * ocean : 510 + 22 * ocean;
    return new Specimen(
        date,
        date == null ? null : "Upper",
        female ? Specimen.FEMALE : Specimen.MALE,
        (int) Math.round(mean + (chinook ? 45 : 28) * random.nextGaussian()),
        chinook ? "1." + ocean : "0." + (ocean + 1),
        date == null ? null : Integer.toString(index / 10 + 1),
        date == null ? null : Integer.valueOf(index % 10 + 1),
        null);
  }
}
