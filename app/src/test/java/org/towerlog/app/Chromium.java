package org.towerlog.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towerlog.testing.Needs;

/**
 * A fresh profile in the system's Chromium, which all tests share. Closing it fails the test if a
 * script threw, or if a request left the machine. Names that end in .test lead to loopback, and are
 * not secure contexts.
 */
public final class Chromium implements AutoCloseable {
  private static Browser browser;

  public final BrowserContext context;
  private final List<String> faults = new ArrayList<>();

  public Chromium() {
    this(new Browser.NewContextOptions().setViewportSize(1366, 768));
  }

  /** A phone, with touch. */
  public static Chromium phone() {
    return new Chromium(
        new Browser.NewContextOptions()
            .setViewportSize(375, 667)
            .setHasTouch(true)
            .setIsMobile(true));
  }

  private Chromium(Browser.NewContextOptions options) {
    context = browser().newContext(options);
    context.setDefaultTimeout(30_000);
    // Pages then come whole, however slow the machine is.
    context.setExtraHTTPHeaders(Map.of("Prefer", "wait"));
    context.onWebError(error -> faults.add(error.error()));
    context.onRequest(
        request -> {
          if (!request
              .url()
              .matches("(https?://(127\\.0\\.0\\.\\d|\\w+\\.test):|data:|blob:|file:).*")) {
            faults.add("A request left the machine: " + request.url());
          }
        });
  }

  public Page open(String url) {
    Page page = context.newPage();
    page.navigate(url);
    return page;
  }

  /**
   * Checks that the page fits a laptop and a phone, and that axe finds nothing serious in either
   * theme. With SCREENSHOTS set to a folder, it also saves a picture of each under this name.
   */
  public static void inspect(Page page, String name) {
    for (String theme : List.of("night", "day")) {
      page.evaluate("theme => document.documentElement.dataset.theme = theme", theme);
      for (int width : theme.equals("night") ? new int[] {1366, 360} : new int[] {360, 1366}) {
        page.setViewportSize(width, 768);
        if (System.getenv("SCREENSHOTS") != null) {
          Path file =
              Path.of(System.getenv("SCREENSHOTS"), name + "-" + theme + "-" + width + ".png");
          page.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(file));
        }
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
            .as("the width of " + name)
            .isLessThanOrEqualTo(width);
      }
      assertThat(seriousViolations(page)).as(name + " in the " + theme + " theme").isEmpty();
    }
  }

  /** AxeBuilder would send axe again for each run, and fetch every passing element too. */
  private static List<?> seriousViolations(Page page) {
    if (page.evaluate("typeof axe").equals("undefined")) {
      page.evaluate(AxeBuilder.getAxeScript());
    }
    return (List<?>)
        page.evaluate(
            """
        async () => (await axe.run({ resultTypes: ["violations"] })).violations
          .filter(rule => ["serious", "critical"].includes(rule.impact))
          .map(rule => rule.id + ": " + rule.nodes[0].html)
        """);
  }

  private static synchronized Browser browser() {
    if (browser == null) {
      Path program = find();
      Playwright playwright = Playwright.create();
      PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(program)
                      .setArgs(List.of("--host-resolver-rules=MAP *.test 127.0.0.1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    }
    return browser;
  }

  /** The headless shell comes first, because it opens a profile much sooner. */
  private static Path find() {
    Optional<Path> found =
        Optional.ofNullable(System.getenv("CHROMIUM"))
            .map(Path::of)
            .filter(Files::isExecutable)
            .or(() -> onPath("chromium-headless-shell", "chromium", "chromium-browser"));
    Needs.skipUnless(found.isPresent(), "Chromium, on the PATH or named by CHROMIUM");
    return found.orElseThrow();
  }

  /** The first of these programs that is installed. */
  static Optional<Path> onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(dir -> Path.of(dir, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  @Override
  public void close() {
    context.close();
    assertThat(faults).isEmpty();
  }
}
