package org.towerlog.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;

class WireFuzzerTest {
  @TempDir Path folder;

  @Test
  void aRealMessageReachesTheStoreAndNoneThatIsCutShortDoes() throws IOException {
    try (Camp from = new Camp(folder.resolve("from")).withSalcha();
        Camp to = new Camp(folder.resolve("to"))) {
      String query = "SELECT " + Parcel.COLUMNS + " FROM revision";
      Parcel site =
          from.workspace()
              .store()
              .database()
              .read(sql -> sql.list(query, row -> Parcel.read(row)))
              .get(0);
      byte[] fields = WireFuzzer.fields(WireFuzzer.request(site));

      for (int length = 0; length < fields.length; length++) {
        assertThat(WireFuzzer.offer(Arrays.copyOf(fields, length), to.workspace().store()))
            .isZero();
      }
      assertThat(WireFuzzer.offer(fields, to.workspace().store())).isEqualTo(1);
      assertThat(to.workspace().sites()).isEqualTo(from.workspace().sites());
    }
  }
}
