package org.towerlog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;

class NetworkShareTest {
  @Test
  void theServerOfAShareGoesIntoThePathOfTheUri() {
    assertThat(SqliteFile.withoutHost(URI.create("file://file_server/camp%20data/a.db")))
        .isEqualTo("file:////file_server/camp%20data/a.db");
    assertThat(SqliteFile.withoutHost(URI.create("file:///C:/what%3F/a.db")))
        .isEqualTo("file:///C:/what%3F/a.db");
  }
}
