package org.towerlog.app.features.timing.commands;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.timing.forward.ForwardBacktest;
import org.towerlog.estimates.timing.forward.ForwardScore;
import org.towerlog.estimates.timing.forward.ForwardScore.Answer;
import org.towerlog.ui.Words;

/** The forward test's scores: a row for each model on each date, and then on all together. */
final class ForwardReport {
  private record Row(String test, String model, ForwardScore score) {}

  private ForwardReport() {}

  static Report of(List<Answer> answers) {
    List<Row> rows = new ArrayList<>();
    for (double share : ForwardBacktest.SHARES) {
      rows.addAll(
          rows(
              Words.percent(share) + " passed",
              answers.stream().filter(answer -> answer.share() == share).toList()));
    }
    rows.addAll(rows("all", answers));
    return Report.rows(rows)
        .field("test", Row::test)
        .field("model", Row::model)
        .field("trials", row -> row.score().answered())
        .field("refused", row -> row.score().refused())
        .field("mean_miss", 3, row -> row.score().miss())
        .field("bias", 3, row -> row.score().bias())
        .field("coverage90", 3, row -> row.score().coverage())
        .field("interval_score", 3, row -> row.score().intervalScore())
        .build();
  }

  private static List<Row> rows(String test, List<Answer> answers) {
    List<Row> rows = new ArrayList<>();
    for (String model : answers.stream().map(Answer::model).distinct().toList()) {
      List<Answer> own = answers.stream().filter(answer -> answer.model().equals(model)).toList();
      rows.add(new Row(test, model, ForwardScore.of(own)));
    }
    return rows;
  }
}
