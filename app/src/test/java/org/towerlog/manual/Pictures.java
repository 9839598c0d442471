package org.towerlog.manual;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.io.IOException;
import java.nio.file.Path;
import org.towerlog.app.Chromium;
import org.towerlog.app.Program;

/** Takes the manual's pictures from the two demos. {@code docs/pictures/make} runs it. */
public final class Pictures {
  private Pictures() {}

  /** Takes a scratch folder for the demos' data, and the folder for the pictures. */
  public static void main(String[] folders) throws IOException {
    // The browser's threads would keep the program from ending by itself.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              thread.getThreadGroup().uncaughtException(thread, failure);
              System.exit(1);
            });
    take(Path.of(folders[0]), Path.of(folders[1]));
    System.exit(0);
  }

  private static void take(Path scratch, Path pictures) throws IOException {
    try (Program camp = new Program(scratch.resolve("camp"), "serve", "--demo", "--port", "0");
        Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base());
      page.fill("input[name=name]", "Demo");
      page.keyboard().press("Enter");
      page.waitForSelector("[data-mark='chinook.up']");
      page.waitForLoadState();
      "tffjfjffjjfv".chars().forEach(key -> page.keyboard().press(Character.toString(key)));
      save(page, pictures.resolve("count.png"));

      try (Chromium lead = new Chromium()) {
        Page today = lead.open(page.url());
        today.locator("header nav a", new Page.LocatorOptions().setHasText("Today")).click();
        today.waitForURL("**/review*");
        save(today, pictures.resolve("today.png"));
      }
    }
    try (Program office =
            new Program(scratch.resolve("office"), "office", "serve", "--demo", "--port", "0");
        Chromium browser = new Chromium()) {
      Page page = browser.open(office.web().base());
      page.waitForFunction(
          "!/Updating|Working/.test(document.body.innerText)",
          null,
          new Page.WaitForFunctionOptions().setTimeout(300_000));
      save(page, pictures.resolve("office.png"));
    }
  }

  private static void save(Page page, Path file) {
    page.screenshot(
        new Page.ScreenshotOptions().setPath(file).setAnimations(ScreenshotAnimations.DISABLED));
  }
}
