package org.towerlog.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.http.Handler;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.function.IntConsumer;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;

/** A save over HTTP, beside a bare Javalin route that makes one durable SQLite insert. */
public final class SaveBenchmark {
  private static final int WARM_UP = 2500;
  private static final int ROUNDS = 1500;

  private SaveBenchmark() {}

  public static void main(String[] args) throws Exception {
    try (Camp first = FieldData.camp(1);
        Camp tenth = FieldData.camp(10);
        Connection sqlite =
            DriverManager.getConnection(
                "jdbc:sqlite:"
                    + first.folder.resolve("bare.db")
                    + "?journal_mode=WAL&synchronous=FULL")) {
      Javalin bare = bare(sqlite);
      double[] millis =
          Turns.medians(
              WARM_UP,
              ROUNDS,
              saves(new Web("http://127.0.0.1:" + bare.port())),
              saves(first.web()),
              saves(tenth.web()));
      bare.stop();
      System.out.printf(
          "Median of %d saves: bare route %.2f ms, first season %.2f ms, tenth %.2f ms%n",
          ROUNDS, millis[0], millis[1], millis[2]);
      System.out.printf(
          "Save against the bare route: %.2f (target: at most 3)%n", millis[1] / millis[0]);
      System.out.printf(
          "Tenth season against the first: %.2f (target: 1)%n", millis[2] / millis[1]);
    }
  }

  /** Each round saves a new hour, from the start of the season's year. */
  private static IntConsumer saves(Web web) {
    return round -> {
      LocalDate date = FieldData.NOW.toLocalDate().withDayOfYear(1 + round / 24);
      Web.Reply reply =
          web.put(
              "/api/v1/sites/salcha/counts/" + date + "/" + round % 24, FieldData.count(round % 7));
      assertThat(reply.status()).isEqualTo(201);
    };
  }

  private static Javalin bare(Connection sqlite) throws SQLException {
    sqlite.createStatement().execute("CREATE TABLE count (body TEXT)");
    PreparedStatement insert = sqlite.prepareStatement("INSERT INTO count VALUES (?)");
    Handler save =
        http -> {
          insert.setString(1, http.body());
          insert.execute();
          http.status(201).result(http.body());
        };
    return Javalin.create(config -> config.routes.put("/api/<rest>", save)).start("127.0.0.1", 0);
  }
}
