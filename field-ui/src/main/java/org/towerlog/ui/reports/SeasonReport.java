package org.towerlog.ui.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towerlog.ui.View;

/** A whole HTML document that needs no other file. */
public record SeasonReport(String title, String made, List<View> summary, List<Chapter> chapters)
    implements View {
  private static final List<String> STYLES =
      List.of("kit/base", "kit/parts", "kit/chart", "reports/report");

  /**
   * A part of the report.
   *
   * @param newPage whether it starts a printed page
   */
  public record Chapter(String heading, boolean newPage, List<View> parts) {}

  /** The program's own style sheets. No user's text enters them. */
  public String css() {
    return STYLES.stream().map(SeasonReport::style).collect(Collectors.joining("\n"));
  }

  private static String style(String name) {
    try (InputStream in = View.class.getResourceAsStream("/assets/" + name + ".css")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
