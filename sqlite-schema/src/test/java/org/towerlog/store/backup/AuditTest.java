package org.towerlog.store.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.store.Address;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.Store;

class AuditTest {
  @TempDir Path temp;

  @Test
  void countsEveryRevisionAcrossPagesAndAcceptsConflictsDeletionsAndAbsentParents() {
    Logbook book =
        new Logbook(temp)
            .add(IntStream.range(0, 450).mapToObj(i -> "n" + i).toArray(String[]::new));
    Revision first = revision("x", "{\"a\":1}");
    List<Revision> more =
        List.of(
            first,
            revision("x", "{\"a\":2}", first.id()),
            revision("x", null, first.id()),
            revision("y", "{}", "0".repeat(32)));
    try (Store store = book.open()) {
      more.forEach(each -> store.database().write(sql -> new Revisions(sql).add(each)));
    }
    assertThat(book.audit()).isEqualTo(new Audit(454, 452, 1, List.of()));
  }

  @Test
  void worksOutTheHeadOfEveryRecordThatHasAHistory() throws SQLException {
    Logbook book = new Logbook(temp).add("Ann");
    List<Revision> rivals =
        IntStream.range(0, 500)
            .mapToObj(i -> revision("k" + (100 + i / 2), "{\"a\":" + i + "}"))
            .toList();
    try (Store store = book.open()) {
      store.database().write(sql -> new Revisions(sql).addAll(rivals));
    }
    assertThat(book.audit()).isEqualTo(new Audit(501, 251, 0, List.of()));

    book.tamper("UPDATE head SET version = revision_id, in_conflict = 0 WHERE record_key = 'k349'");
    assertThat(book.audit().problems())
        .singleElement()
        .asString()
        .contains("k349", "does not follow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "UPDATE revision SET body = '{}' WHERE seq = 1 | does not match its hash",
        "UPDATE revision SET author = 'CD' WHERE seq = 2 | does not match its hash",
        "UPDATE revision SET made_at = 'noon' WHERE seq = 2 | does not match its hash",
        "DELETE FROM revision WHERE seq = 2 | has lost its revisions",
        "DELETE FROM head | does not follow from its history",
        "UPDATE head SET in_conflict = 1 | does not follow from its history",
        "UPDATE head SET period = '2024' | does not follow from its history",
        "UPDATE head SET revision_id = (SELECT min(id) FROM revision) | does not follow"
      })
  void namesTheRecordThatWasMeddledWith(String meddling, String problem) throws SQLException {
    Logbook book = new Logbook(temp).add("Ann", "Bo");
    book.tamper(meddling);
    assertThat(book.audit().problems()).first().asString().contains(problem, "at salcha");
  }

  private static Revision revision(String key, String body, String... parents) {
    return new Revision(
        new Address("salcha", "unknown", key),
        "",
        List.of(parents),
        body,
        Logbook.CREW,
        Instant.EPOCH,
        "device");
  }
}
