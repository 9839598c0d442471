package org.towerlog.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Program;

/** Follows docs/guide/first-season.md, with the commands and the output that the page shows. */
class FirstSeasonTest {
  private static final Path ROOT = Path.of(System.getProperty("towerlog.root"));
  private static final Pattern STEP =
      Pattern.compile("^\\$ towerlog (.+) --data practice\\R((?:[^$`].*\\R)*)", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  @TempDir Path folder;

  @Test
  void everyCommandOnThePageWorksAndPrintsWhatThePageShows() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/guide/first-season.md"));
    var steps = STEP.matcher(page).results().toList();
    assertThat(steps)
        .isNotEmpty()
        .hasSize((int) page.lines().filter(line -> line.startsWith("$")).count());

    try (Camp camp = new Camp(folder.resolve("practice"))) {
      for (var step : steps) {
        List<String> words = words(step.group(1));
        if (words.get(0).equals("serve")) {
          serve(camp, words);
          continue;
        }
        Camp.Result result = camp.ok(words.get(0), words.stream().skip(1).toArray());
        assertThat(lines(step.group(2)))
            .as(step.group(1))
            .isSubsetOf(lines(result.err() + result.out()));
      }
      // By hand: the sheet's 755 fish times 3, and the mean of 144 and 195 for the muddy day.
      var total = camp.json("total --site alder --year 2024 --species chinook");
      assertThat(total.get("estimate").asDouble()).isEqualTo(755 * 3 + (144 + 195) / 2.0);
    }
    assertThat(folder.resolve("alder.html")).content().contains("Alder Creek", "2,435");
  }

  private static void serve(Camp camp, List<String> words) throws IOException {
    words.addAll(List.of("--port", "0"));
    try (Program server = new Program(camp.folder.path(), words.toArray(String[]::new))) {
      assertThat(server.web().get("/sites/alder/review").body()).contains("Alder Creek");
    }
  }

  /** Splits a command as a shell does, and finds its files as if it ran in the program's folder. */
  private List<String> words(String command) {
    List<String> words = new ArrayList<>();
    for (var match : WORD.matcher(command).results().toList()) {
      String word = match.group(1) == null ? match.group() : match.group(1);
      if (word.startsWith("docs/")) {
        word = ROOT.resolve(word).toString();
      } else if (word.endsWith(".html")) {
        word = folder.resolve(word).toString();
      }
      words.add(word);
    }
    return words;
  }

  /** The lines, without their padding. */
  private static List<String> lines(String text) {
    return text.lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
