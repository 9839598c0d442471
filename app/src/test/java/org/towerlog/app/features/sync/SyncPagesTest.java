package org.towerlog.app.features.sync;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.sync.office.Role;

class SyncPagesTest {
  @TempDir Path folder;

  @Test
  void anAdminLetsACampInAndBothSettleAConflictAndThenFallBackOnAStick() throws IOException {
    try (TestOffice office = new TestOffice(folder.resolve("office"));
        Camp laptop = new Camp(folder.resolve("laptop")).withSalcha();
        BadLink relay = new BadLink(office.url());
        Chromium browser = new Chromium()) {
      office.addPerson("Ada", Role.ADMIN);
      Fieldwork.countHours(laptop.workspace(), 0, 240);
      Page desk = browser.open(office.url());
      String token = signInAndAddLaptop(desk);

      Page camp = browser.open(laptop.web().base() + "/sync");
      Chromium.inspect(camp, "sync-new");
      camp.getByLabel("Office address").fill(relay.url());
      camp.locator("[name=token]").fill(token);
      press(camp, "Save and sync");
      assertThat(camp.locator("#sync-state")).containsText("lacks nothing");

      Fieldwork.correct(laptop.workspace(), "<b>Lead</b>", 9, 30);
      Fieldwork.correct(office.workspace(), "Ada", 9, 40);
      press(camp, "Sync now");
      assertThat(camp.locator(".banners")).containsText("1 conflict");
      desk.navigate(office.url());
      assertThat(desk.locator("main")).containsText("from Salcha laptop");
      assertThat(desk.locator("main")).containsText("goal 3,300–6,500");
      desk.getByText("1 conflict").click();
      assertThat(desk.locator("tr.differs")).hasCount(1);
      Chromium.inspect(desk, "conflicts");
      desk.getByLabel("that of <b>Lead</b>").check();
      desk.getByLabel("Reason").fill("The video shows 30");
      press(desk, "Resolve");
      assertThat(desk.locator("main")).containsText("There are none");

      relay.breakAfter(0, () -> {});
      press(camp, "Sync now");
      assertThat(camp.locator("#sync-state")).containsText("The last sync failed");
      Chromium.inspect(camp, "sync-failed");
      camp.getByText("Compare and choose").click();
      assertThat(camp.locator(".banners")).containsText("The last sync failed");

      Fieldwork.countHours(laptop.workspace(), 240, 264);
      camp.navigate(laptop.web().base() + "/sync");
      desk.navigate(office.url() + "/office/bundles");
      carry(camp, "Save a bundle", desk);
      assertThat(desk.locator("#taken")).containsText("24 new changes");
      Chromium.inspect(desk, "bundles");
      carry(desk, "Save the receipt", camp);
      assertThat(camp.locator("#sync-state")).containsText("lacks nothing");

      assertThat(Fieldwork.chinookUp(laptop.workspace(), 9)).isEqualTo(30);
      assertThat(Fieldwork.records(laptop.workspace()))
          .isEqualTo(Fieldwork.records(office.workspace()));
    }
  }

  private static String signInAndAddLaptop(Page desk) {
    Chromium.inspect(desk, "sign-in");
    desk.getByLabel("Name").fill("Ada");
    desk.getByLabel("Password").fill(TestOffice.PASSWORD);
    press(desk, "Sign in");
    desk.getByText("Add a laptop").click();
    desk.getByLabel("New laptop's name").fill("Salcha laptop");
    desk.getByLabel("Its sites' short names").fill("salcha");
    press(desk, "Make its token");
    String token = desk.locator(".token").innerText();
    desk.getByText("Done").click();
    assertThat(desk.locator("#laptops")).containsText("has not synced");
    return token;
  }

  private static void carry(Page from, String link, Page to) {
    Path file = from.waitForDownload(() -> from.getByText(link).click()).path();
    to.locator("[name=bundle]").setInputFiles(file);
    press(to, "Import");
  }

  private static void press(Page page, String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).click();
  }
}
