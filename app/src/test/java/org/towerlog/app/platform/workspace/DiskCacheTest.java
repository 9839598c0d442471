package org.towerlog.app.platform.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
  record Fit(LocalDate date, double[] values) {}

  @TempDir Path folder;
  private int made;

  private Fit get(String input) {
    return new DiskCache(new DataFolder(folder))
        .get(
            Fit.class,
            List.of(input),
            () -> {
              made++;
              return new Fit(LocalDate.of(2024, 7, 1), new double[] {0.1 + 0.2, Double.NaN});
            });
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.toList();
    }
  }

  @Test
  void aValueIsMadeOnceForEachInputAndComesBackExactly() {
    Fit first = get("a");
    assertThat(Arrays.equals(get("a").values(), first.values())).isTrue();
    assertThat(made).isEqualTo(1);
    get("b");
    assertThat(made).isEqualTo(2);
  }

  @Test
  void aDamagedFileIsReplaced() throws IOException {
    get("a");
    byte[] bytes = Files.readAllBytes(files().get(0));
    bytes[bytes.length - 6]++;
    Files.write(files().get(0), bytes);
    get("a");
    get("a");
    assertThat(made).isEqualTo(2);
  }

  @Test
  void aFolderThatCannotBeWrittenOnlyCostsTime() throws IOException {
    Files.writeString(folder.resolve("cache"), "in the way");
    assertThat(get("a").date()).isEqualTo(get("a").date());
    assertThat(made).isEqualTo(2);
  }

  @Test
  void theFolderDoesNotGrowWithoutEnd() throws IOException {
    IntStream.range(0, 210).forEach(i -> get("input " + i));
    assertThat(files()).hasSize(200);
  }
}
