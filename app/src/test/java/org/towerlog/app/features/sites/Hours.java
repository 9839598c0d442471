package org.towerlog.app.features.sites;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.towerlog.app.Camp;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.store.tower.SignOff;

/** Stores invented hours of chum, and signs days off. */
final class Hours {
  static final Author AB = Author.typed("AB", null);

  private Hours() {}

  /** Every section of each hour from the first on, but for the hours whose fish are null. */
  static void count(
      Camp camp, String id, String first, int hours, Function<LocalDateTime, Integer> fish) {
    Site site = camp.workspace().site(id);
    eachHour(
        camp,
        first,
        hours,
        (edit, time) -> {
          Integer net = fish.apply(time);
          for (String section : site.on(site.dayOf(time)).protocol().countedSections()) {
            if (net != null) {
              Map<String, Passage> chum = Map.of("chum", Passage.ofNet(net));
              edit.put(
                  Count.KIND,
                  id,
                  new Count(
                      time.toLocalDate(),
                      time.getHour(),
                      section,
                      "AB",
                      null,
                      null,
                      chum,
                      null,
                      null));
            }
          }
        });
  }

  /** A sonar's first 20 minutes of each hour, likewise. */
  static void record(
      Camp camp, String id, String first, int hours, Function<LocalDateTime, Integer> fish) {
    eachHour(
        camp,
        first,
        hours,
        (edit, time) -> {
          Integer up = fish.apply(time);
          if (up != null) {
            List<Mark> marks = Collections.nCopies(up, new Mark(null, 600, Mark.Way.UP, 1));
            edit.put(
                SonarRecording.KIND,
                id,
                new SonarRecording(
                    "north",
                    time.toLocalDate(),
                    time.toLocalTime(),
                    null,
                    1200,
                    marks,
                    null,
                    null,
                    null));
          }
        });
  }

  private static void eachHour(
      Camp camp, String first, int hours, BiConsumer<Edit, LocalDateTime> store) {
    camp.workspace()
        .store()
        .edit(
            AB,
            edit -> {
              for (int i = 0; i < hours; i++) {
                store.accept(edit, LocalDateTime.parse(first).plusHours(i));
              }
              return hours;
            });
  }

  static void sign(Camp camp, String id, String day) {
    Workspace workspace = camp.workspace();
    LocalDate date = LocalDate.parse(day);
    String fingerprint =
        SignOffs.fingerprint(workspace, workspace.store(), workspace.site(id), date);
    workspace
        .store()
        .edit(AB, edit -> edit.put(SignOff.KIND, id, new SignOff(date, "AB", fingerprint)));
  }

  static SignOffs.Status status(Camp camp, String id, String day) {
    LocalDate date = LocalDate.parse(day);
    return SignOffs.of(camp.workspace(), camp.workspace().site(id), date.getYear()).status(date);
  }
}
