package org.towerlog.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;

/** The lead's page over 30 earlier seasons of counts, beside the same bytes from a bare route. */
public final class ReviewPageBenchmark {
  private static final String PAGE = "/sites/salcha/review";

  private ReviewPageBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (Camp camp = FieldData.camp(31)) {
      Web web = camp.web();
      long start = System.nanoTime();
      byte[] page = web.get(PAGE).body().getBytes(StandardCharsets.UTF_8);
      System.out.printf(
          "First view, with the history still to fit: %.1f s%n", (System.nanoTime() - start) / 1e9);
      assertThat(new String(page, StandardCharsets.UTF_8)).contains("Modelled");

      Javalin bare =
          Javalin.create(config -> config.routes.get(PAGE, http -> http.result(page)))
              .start("127.0.0.1", 0);
      Web plain = new Web("http://127.0.0.1:" + bare.port());
      double[] millis = Turns.medians(2000, 500, round -> plain.get(PAGE), round -> web.get(PAGE));
      bare.stop();
      System.out.printf(
          "Median for %d kB: static %.2f ms, the lead's page %.2f ms%n",
          page.length / 1000, millis[0], millis[1]);
      System.out.printf(
          "Against the static page: %.1f (target: at most 10)%n", millis[1] / millis[0]);

      camp.clock.set(FieldData.NOW.withHour(23).toString());
      IntConsumer saveAndView =
          hour -> {
            web.put("/api/v1/sites/salcha/counts/2024-07-20/" + hour, FieldData.count(3));
            web.get(PAGE);
          };
      double fresh = Turns.medians(12, 12, saveAndView)[0];
      System.out.printf(
          "A new count and the view straight after it: %.0f ms (%.0f times the static page)%n",
          fresh, fresh / millis[0]);
    }
  }
}
