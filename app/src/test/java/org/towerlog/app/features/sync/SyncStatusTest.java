package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.towerlog.sync.Progress;

class SyncStatusTest {
  @Test
  void aSyncThatHasMovedEverythingSaysWhatItStillDoes() {
    assertThat(SyncStatus.words(new Progress(1500, 6000)))
        .isEqualTo("Moved 1,500 of 6,000 changes.");
    assertThat(SyncStatus.words(new Progress(6000, 6000)))
        .isEqualTo("Moved 6,000 of 6,000 changes. Checking that both sides agree.");
  }
}
