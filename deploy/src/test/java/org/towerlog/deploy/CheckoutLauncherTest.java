package org.towerlog.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real scripts, in a small checkout whose Maven builds a program that prints its sources. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>"$BUILDS"
      if grep -q broken app/src/main/*; then echo "[ERROR] $PWD/app/src/main/a"; exit 1; fi
      bin=deploy/target/towerlog-1/towerlog-1/bin
      mkdir -p $bin
      cat app/src/main/* >$bin/sources
      printf '#!/bin/sh\\ncat "${0%%/*}/sources"; for a; do echo "[$a]"; done' >$bin/towerlog
      chmod +x $bin/towerlog
      """;

  @TempDir Path temp;
  private Shell shell;

  @BeforeEach
  void checkOut() throws IOException {
    Files.writeString(Files.createDirectory(temp.resolve("tools")).resolve("mvn"), MAVEN);
    shell =
        new Shell(
            temp,
            Map.of(
                "PATH", temp.resolve("tools") + ":" + System.getenv("PATH"),
                "BUILDS", temp.resolve("builds").toString(),
                "ROOT", System.getProperty("towerlog.root")));
    shell.ok(
        """
        chmod +x tools/mvn
        mkdir 'a checkout' && ln -s 'a checkout/towerlog' link && cd 'a checkout'
        mkdir -p .mvn deploy app/src/main
        touch pom.xml app/pom.xml && echo one >app/src/main/a
        cp "$ROOT/towerlog" . && cp "$ROOT/deploy/build.sh" deploy
        """);
  }

  @Test
  void buildsWhenASourceIsChangedAddedOrRemovedAndAtNoOtherTime() throws IOException {
    assertThat(shell.ok("./link 'two words' ''")).isEqualTo("one\n[two words]\n[]\n");
    assertThat(shell.run("touch a*/app/src/main/a; ./link").err()).isEmpty();
    assertThat(shell.ok("(cd a*/app/src/main; echo two >b; touch -t 200001010000 b); ./link"))
        .isEqualTo("one\ntwo\n");
    assertThat(shell.ok("rm a*/app/src/main/a; ./link")).isEqualTo("two\n");
    assertThat(temp.resolve("builds")).content().hasLineCount(3);
  }

  @Test
  void leavesAnEarlierBuildAsItWasForTheServerThatRunsIt() throws IOException {
    shell.ok("./link; (cd a*/app/src/main; echo two >a); ./link");
    assertThat(shell.ok("cat a*/target/launcher/build.*/bin/sources | sort"))
        .isEqualTo("one\ntwo\n");
  }

  @Test
  void severalStartsAtOnceAllRun() throws IOException {
    assertThat(shell.ok("for i in 1 2 3 4; do ./link & done; wait")).isEqualTo("one\n".repeat(4));
  }

  @Test
  void aFailedBuildNamesTheRealFileAndRunsNothingStale() throws IOException {
    shell.ok("./link");
    Shell.Result result = shell.run("(cd a*/app/src/main; echo broken >a); ./link");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("a checkout/app/src/main/a", "could not be built");
  }
}
