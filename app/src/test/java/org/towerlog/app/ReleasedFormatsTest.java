package org.towerlog.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.app.server.Features;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.Secrets;

/**
 * What users stored with a released version opens, whole, in this one. The files under {@code
 * released/} are simulated, and are never changed: a new format adds a folder and a row here.
 */
class ReleasedFormatsTest {
  @TempDir Path folder;

  /** The figures were read from the fixture, and the day expanded, by a Python program. */
  @ParameterizedTest
  @CsvSource("format-1, 1089, 27, 2026-12-18, 305.71429, 15.24196")
  void aDatabaseAndABundleOfEachFormatOpenWhole(
      String format, int revisions, int kinds, LocalDate day, double fish, double se)
      throws IOException {
    try (Camp opened = new Camp(Files.createDirectory(folder.resolve("opened")));
        Camp synced = new Camp(folder.resolve("synced"));
        InputStream database = new GZIPInputStream(released(format, "towerlog.db.gz"));
        InputStream bundle = released(format, "demo.towerlog")) {
      Files.copy(database, opened.folder.database().path());
      Files.copy(bundle, folder.resolve("bundle"));
      synced.ok("sync import", folder.resolve("bundle"));

      assertThat(schema(opened))
          .as("a script added to a released format never runs")
          .isEqualTo(schema(synced));
      assertThat(revisions(synced)).isEqualTo(revisions(opened)).hasSize(revisions);
      assertThat(revisions(opened).stream().map(revision -> revision.address().kind()).distinct())
          .hasSize(kinds);
      revisions(opened).forEach(ReleasedFormatsTest::isReadWithoutLoss);
      assertThat(
              Secrets.matches(
                  "1234", opened.workspace().store().settings().get("lead-pin").orElseThrow()))
          .isTrue();
      for (Camp camp : List.of(opened, synced)) {
        camp.clock.set(day.plusYears(1).atStartOfDay().toString());
        camp.ok("check");
        int year = camp.workspace().site("demo").seasonOf(day);
        JsonNode row =
            camp.json(
                    "daily --site demo --species chinook --method tower --year %d --from %s --to %2$s"
                        .formatted(year, day))
                .get(0);
        assertThat(row.get("estimate").asDouble()).isCloseTo(fish, within(1e-4));
        assertThat(row.get("se").asDouble()).isCloseTo(se, within(1e-4));
        assertThat(camp.workspace().store().conflicts("demo")).hasSize(1);
      }
    }
  }

  private static InputStream released(String format, String name) {
    return ReleasedFormatsTest.class.getResourceAsStream("/released/" + format + "/" + name);
  }

  private static List<String> schema(Camp camp) {
    String all = "SELECT sql FROM sqlite_schema WHERE name NOT LIKE 'flyway%' ORDER BY name";
    return camp.workspace().store().database().read(sql -> sql.list(all, row -> row.getString(1)));
  }

  private static List<Revision> revisions(Camp camp) {
    String all = "SELECT " + Revisions.COLUMNS + " FROM revision ORDER BY id";
    return camp.workspace().store().database().read(sql -> sql.list(all, Revisions::read));
  }

  private static void isReadWithoutLoss(Revision revision) {
    Kind<?> kind =
        Features.ALL.stream()
            .flatMap(feature -> feature.kinds().stream())
            .filter(known -> known.name().equals(revision.address().kind()))
            .findFirst()
            .orElseThrow();
    if (revision.body() != null) {
      assertThat(Web.parse(readAndWritten(kind, revision)).properties())
          .containsAll(Web.parse(revision.body()).properties());
    }
  }

  private static <T extends Entry> String readAndWritten(Kind<T> kind, Revision revision) {
    T value = kind.decode(revision.body());
    assertThat(List.of(value.key(), value.period()))
        .containsExactly(revision.address().key(), revision.period());
    return kind.encode(value);
  }
}
