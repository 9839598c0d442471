package org.towerlog.app.platform.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;

class ArgumentsTest {
  @TempDir Path temp;

  @Test
  void splitsALineAsWindowsProgramsDo() {
    assertThat(Arguments.split(" --name \"Aġnaq Creek\"\t\"\" --by=\"A B\" "))
        .containsExactly("--name", "Aġnaq Creek", "", "--by=A B");
    assertThat(Arguments.split("\\\\server\\share \"C:\\a b\\\\\" a\\\"b \"say \"\"no\"\"\""))
        .containsExactly("\\\\server\\share", "C:\\a b\\", "a\"b", "say \"no\"");
  }

  @Test
  void expandsWildcardsThatAreNotQuotedAndMatchSomething() throws IOException {
    Path first = Files.createFile(temp.resolve("a[1].csv"));
    Path second = Files.createFile(temp.resolve("b.CSV"));
    Files.createFile(temp.resolve("c.txt"));
    assertThat(Arguments.split("\"" + temp + "\"/*.csv \"" + temp + "/*.csv\" why?"))
        .containsExactly(first.toString(), second.toString(), temp + "/*.csv", "why?");
  }

  @Test
  void aNameThatArrivedBrokenIsNotStored() {
    try (Camp camp = new Camp(temp)) {
      String name = "A" + Arguments.UNREADABLE + "naq";
      assertThat(camp.refused("site add agnaq --species chum --name", name))
          .contains("could not be read");
      assertThat(camp.json("site list")).isEmpty();
    }
  }
}
