package org.towerlog.app;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class ChromiumTest {
  @Test
  void theAccessibilityCheckFailsAPageWithFaintTextAndAnUnlabelledField() {
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.open("data:text/html,<p style='color: silver'>Faint</p><input>");
      assertThatThrownBy(() -> Chromium.inspect(page, "faint"))
          .hasMessageContainingAll("color-contrast: <p", "label: <input");
    }
  }
}
