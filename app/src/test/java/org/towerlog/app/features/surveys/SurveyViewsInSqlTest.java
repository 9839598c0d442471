package org.towerlog.app.features.surveys;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.TestClock;
import org.towerlog.store.Author;
import org.towerlog.store.Store;
import org.towerlog.store.surveys.AerialCount;
import org.towerlog.store.surveys.AnnualEstimate;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.store.surveys.Carcass;
import org.towerlog.store.surveys.CarcassBatch;
import org.towerlog.store.surveys.ScaleAge;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.sync.office.Postgres;
import org.towerlog.testing.PostgresServer;

/** An analyst's queries give the same rows at a camp and at a PostgreSQL office. */
class SurveyViewsInSqlTest {
  private static final LocalDate DAY = LocalDate.of(2024, 8, 2);

  @Test
  void inSqlite(@TempDir Path folder) {
    try (Camp camp = new Camp(folder)) {
      check(camp.workspace().store());
    }
  }

  @Test
  void inPostgres() throws IOException {
    try (EmbeddedPostgres server = PostgresServer.start();
        Store store =
            new Store(
                new Postgres(server.getJdbcUrl("postgres", "postgres")).open(), new TestClock())) {
      check(store);
    }
  }

  private static void check(Store store) {
    Specimen typed = new Specimen(DAY, null, "female", 800, null, "1", 2, null);
    Specimen imported = new Specimen(null, null, "male", 600, "1.2", null, null, null);
    List<BoatSurvey.Mile> miles =
        List.of(new BoatSurvey.Mile(1, 5, 2), new BoatSurvey.Mile(2, 7, null));
    store.edit(
        Author.typed("AB", null),
        edit ->
            List.of(
                edit.put(Carcass.KIND, "a", new Carcass(2024, "x", "chum", typed, Instant.EPOCH)),
                edit.put(
                    CarcassBatch.KIND,
                    "a",
                    new CarcassBatch(2024, "chum", List.of(imported, imported))),
                edit.put(ScaleAge.KIND, "a", new ScaleAge(2024, "chum", "1", 2, "0.3")),
                edit.put(BoatSurvey.KIND, "a", new BoatSurvey(DAY, "chum", miles, null, null)),
                edit.put(
                    AerialCount.KIND,
                    "a",
                    new AerialCount(DAY, "chum", 9, AerialCount.Grade.FAIR, null, null)),
                edit.put(
                    AnnualEstimate.KIND,
                    "a",
                    new AnnualEstimate(2023, "chum", 40, null, "Weir", false, null))));
    assertThat(rows(store, "species || age, length_mm FROM carcasses"))
        .containsExactlyInAnyOrder("chum0.3 800", "chum1.2 600", "chum1.2 600");
    assertThat(rows(store, "date, live FROM boat_surveys WHERE dead IS NULL"))
        .containsExactly("2024-08-02 7");
    assertThat(rows(store, "grade, fish FROM aerial_counts")).containsExactly("fair 9");
    assertThat(rows(store, "method, year FROM annual_estimates WHERE NOT minimum"))
        .containsExactly("Weir 2023");
  }

  private static List<String> rows(Store store, String query) {
    return store
        .database()
        .read(sql -> sql.list("SELECT " + query, row -> row.getString(1) + " " + row.getInt(2)));
  }
}
