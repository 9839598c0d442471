package org.towerlog.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's links, and the mentions of its pages in the sources. */
class LinksTest {
  private static final Path ROOT = Path.of(System.getProperty("towerlog.root")).normalize();
  private static final Path README = ROOT.resolve("README.md");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
  private static final Pattern MENTION = Pattern.compile("\\b(docs/[a-z/-]+\\.md(?:#[a-z0-9-]+)?)");

  @Test
  void everyLinkLeadsToAFileAndToItsHeading() throws IOException {
    List<String> broken = new ArrayList<>(broken(README, LINK, ROOT));
    for (Path page : files("docs", ".*\\.md")) {
      broken.addAll(broken(page, LINK, page.getParent()));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void everyPageThatASourceNamesIsThere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String folder :
        List.of(
            "app/src",
            "benchmarks",
            "deploy/src",
            "estimates/src",
            "field-ui/src",
            "sqlite-schema/src",
            "sync/src")) {
      for (Path source : files(folder, ".*\\.(java|jte|js|json|service|cmd|R|jags|stan)")) {
        broken.addAll(broken(source, MENTION, ROOT));
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(files("docs", ".*\\.md"))
        .isNotEmpty()
        .isSubsetOf(targets(README, LINK).stream().map(to -> file(ROOT, to)).toList());
  }

  private static List<String> broken(Path source, Pattern link, Path base) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String target : targets(source, link)) {
      Path file = target.startsWith("#") ? source : file(base, target);
      int hash = target.indexOf('#');
      if (!Files.exists(file)
          || (hash >= 0 && !anchors(file).contains(target.substring(hash + 1)))) {
        broken.add(ROOT.relativize(source) + ": " + target);
      }
    }
    return broken;
  }

  private static List<String> targets(Path source, Pattern link) throws IOException {
    return link.matcher(Files.readString(source)).results().map(match -> match.group(1)).toList();
  }

  private static Path file(Path base, String target) {
    return base.resolve(target.replaceFirst("#.*", "")).normalize();
  }

  /** The anchors that GitHub and its like make of a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(heading -> heading.strip().replace(' ', '-'))
        .toList();
  }

  private static List<Path> files(String folder, String name) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      return all.filter(file -> file.getFileName().toString().matches(name)).toList();
    }
  }
}
