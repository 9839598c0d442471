package org.towerlog.app.features.timing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.server.demo.Demo;

class OutlookPagesTest {
  @Test
  void aLeadReadsTheOutlookReplaysItRunsTheBacktestAndChoosesAModel(@TempDir Path folder) {
    try (Camp camp = new Camp(folder);
        Chromium browser = new Chromium()) {
      camp.clock.set("2024-07-20T14:05");
      Demo.fill(camp.workspace());
      LeadPin.set(camp.workspace(), "1234");
      String site = camp.web().base() + "/sites/demo";
      Page page = browser.open(site + "/review");
      page.locator(".runs td:last-child a").first().click();
      page.waitForSelector("#how");
      assertThat(page.textContent("main"))
          .contains("Likely final escapement", "Chance against the goal of 3,300 to 6,500");
      assertThat(page.textContent("main"))
          .contains(
              "90% interval", "The run by run day", "Earlier years, 2014 to 2023", "Keep counting");
      assertThat(page.textContent("#record")).contains("On 19 Jul in", "typically off by");
      page.getByText("Enter a forecast").click();
      page.fill("[name=estimate]", "7,000");
      page.fill("[name=lower90]", "5000");
      page.fill("[name=upper90]", "9000");
      page.fill("#forecast [name=by]", "AB");
      page.fill("#forecast [name=pin]", "1234");
      page.getByText("Save the forecast").click();
      page.getByText("Its effect on the outlook").waitFor();
      page.getByText("Year by year").click();
      page.getByText("Change the forecast").click();
      Chromium.inspect(page, "outlook");
      page.fill("[name=as-of]", "2024-07-05");
      page.press("[name=as-of]", "Enter");
      page.getByText("Estimated to 5 Jul").waitFor();

      page.click("#how a.button");
      page.getByText("Advanced: test the models").click();
      page.getByText("Run the test").click();
      page.waitForSelector("#scores table", new Page.WaitForSelectorOptions().setTimeout(300_000));
      assertThat(page.textContent("#scores"))
          .contains("7-day gap", "straight-line", "correlated", "run-curve");
      Chromium.inspect(page, "history");

      page.navigate(site + "/settings");
      page.getByText("Advanced: the model").click();
      page.selectOption("[name=model]", "normal-curve-c");
      page.fill("form:has([name=model]) [name=by]", "AB");
      page.fill("form:has([name=model]) [name=pin]", "1234");
      page.getByText("Save the model").click();
      page.getByText("now use the normal-curve-c model").waitFor();
      assertThat(camp.ok("site model demo").out()).contains("normal-curve-c");
    }
  }
}
