package org.towerlog.manual;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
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
      page.waitForSelector(
          "#who", new Page.WaitForSelectorOptions().setState(WaitForSelectorState.HIDDEN));
      page.keyboard().press("t");
      page.waitForSelector("[data-mark='chinook.up']");
      "ffjfjffjjfv".chars().forEach(key -> page.keyboard().press(Character.toString(key)));
      save(page, pictures.resolve("count.png"));

      try (Chromium lead = new Chromium()) {
        Page today = lead.open(page.url());
        today.setViewportSize(1366, 830); // Taller than a laptop, for the demo's banner.
        today.locator("header nav a", new Page.LocatorOptions().setHasText("Today")).click();
        today.waitForURL("**/review*");
        save(today, pictures.resolve("today.png"));
      }
    }
    try (Program office =
            new Program(scratch.resolve("office"), "office", "serve", "--demo", "--port", "0");
        Chromium browser = new Chromium()) {
      Page page = browser.open(office.web().base());
      assertThat(page.locator("main"))
          .not()
          .containsText(
              Pattern.compile("Updating|Working"), new ContainsTextOptions().setTimeout(300_000));
      save(page, pictures.resolve("office.png"));
    }
  }

  private static void save(Page page, Path file) throws IOException {
    byte[] png =
        page.screenshot(new Page.ScreenshotOptions().setAnimations(ScreenshotAnimations.DISABLED));
    ImageIO.write(withPalette(ImageIO.read(new ByteArrayInputStream(png))), "png", file.toFile());
  }

  /** The picture in its 256 commonest colours, which makes a much smaller file. */
  private static BufferedImage withPalette(BufferedImage picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
    int[] palette =
        Arrays.stream(pixels)
            .boxed()
            .collect(Collectors.groupingBy(colour -> colour, Collectors.counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
            .limit(256)
            .mapToInt(Map.Entry::getKey)
            .toArray();
    var model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    var small = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    small.setRGB(0, 0, width, height, pixels, 0, width);
    return small;
  }
}
