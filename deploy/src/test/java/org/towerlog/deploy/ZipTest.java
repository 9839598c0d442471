package org.towerlog.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip that the build has just made, unpacked far from the checkout. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "towerlog.zip", matches = ".+")
class ZipTest {
  @TempDir static Path temp;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws IOException {
    shell =
        new Shell(
            temp,
            Map.of(
                "ZIP", System.getProperty("towerlog.zip"),
                "JAVA_HOME", System.getProperty("java.home"),
                "JAVA_OPTS", "-Djava.io.tmpdir=" + Files.createDirectory(temp.resolve("tmp"))));
    shell.ok(
        """
        "$JAVA_HOME/bin/jar" x <"$ZIP" && chmod -R +x towerlog-*
        mv towerlog-* 'Río Salcha' && ln -s 'Río Salcha/bin/towerlog' towerlog
        """);
  }

  @AfterAll
  static void removeWhatThisJvmMayNotBeAbleToName() throws IOException {
    shell.ok("rm -rf R* d*");
  }

  @Test
  void runsFromAFolderWithSpacesAndAccentsOnDataInAnother() throws IOException {
    shell.ok("./towerlog site add salcha --name 'Río Salcha' --species chum --data 'données 1'");
    assertThat(shell.ok("test -f 'données 1/towerlog.db'; ./towerlog site list --data d*1"))
        .contains("Río Salcha");
    assertThat(shell.run("./towerlog daily").status()).isEqualTo(2);
  }

  @Test
  void refusesAnOlderJavaByName() throws IOException {
    for (String version : List.of("1.8.0_402", "11.0.22", "16")) {
      Shell.Result result =
          shell.run(
              """
              mkdir -p old/bin
              printf '#!/bin/sh\\necho %%s >&2' "'openjdk version \\"%s\\" 2024'" >old/bin/java
              chmod +x old/bin/java
              JAVA_HOME=$PWD/old ./towerlog --version
              """
                  .formatted(version));
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("needs Java 17", "old/bin/java is " + version);
    }
  }

  @Test
  void theNoticesGiveEveryLibraryALicenceText() throws IOException {
    String notices = shell.ok("cat R*/THIRD-PARTY-NOTICES.txt");
    assertThat(shell.ok("cd R*/lib; ls *.jar | grep -v ^towerlog").lines())
        .hasSizeGreaterThan(30)
        .allSatisfy(
            jar -> assertThat(notices).containsPattern("\n" + jar + " (.+\n){3} +Texts: \\d"));
    assertThat(notices)
        .contains("Apache License", "Eclipse Public License - v 2.0", "PostgreSQL Global");
  }

  @Test
  void eachNativeLibraryShipsOnceAndIsFoundWithoutTheLauncher() throws IOException {
    assertThat(shell.ok("cat R*/lib/sqlite-jdbc-*.jar | \"$JAVA_HOME/bin/jar\" t"))
        .contains("org/sqlite/JDBC.class")
        .doesNotContain("org/sqlite/native/");
    assertThat(shell.ok("find R*/lib/org -type f").lines()).hasSize(7);
    shell.ok(
        """
        cp -R R*/lib direct
        "$JAVA_HOME/bin/java" -jar direct/towerlog.jar site list --data direct/data
        """);
  }

  @Test
  void aCopyElsewhereMakesAClassDataArchiveOfItsOwn() throws IOException {
    String script =
        """
        cp -R R* plain
        JAVA_OPTS=-Xlog:class+load plain/bin/towerlog check --help | grep 'app.Main '
        """;
    assertThat(shell.ok(script)).contains("source: shared objects file");
  }

  @Test
  void givesACampASmallHeapAndTheOfficeALargeOne() throws IOException {
    String flags = "export JAVA_OPTS=-XX:+PrintCommandLineFlags; ";
    assertThat(shell.run(flags + "./towerlog --version").err()).contains("MaxHeapSize=134217728");
    assertThat(shell.run(flags + "./towerlog office").err()).contains("MaxHeapSize=1073741824");
    assertThat(shell.run(flags + "TOWERLOG_HEAP=64m ./towerlog --version").err())
        .contains("MaxHeapSize=67108864");
  }

  @Test
  void theServerIsTheLaunchersOwnProcessAndAKillLeavesNoLitter() throws Exception {
    Shell.Started server = shell.start("exec ./towerlog serve --port 0 --data data");
    try {
      while (server.process().isAlive() && !Files.readString(server.out()).contains("http://")) {
        Thread.sleep(50);
      }
      assertThat(shell.ok("./towerlog serve --data data")).contains("already running at http://");
      assertThat(server.process().children()).isEmpty();
    } finally {
      server.process().destroyForcibly().waitFor();
    }
    assertThat(temp.resolve("tmp")).isEmptyDirectory();
  }
}
