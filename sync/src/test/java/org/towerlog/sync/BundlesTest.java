package org.towerlog.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.store.Refused;
import org.towerlog.testing.ForgedBundle;

class BundlesTest {
  private static final Instant MONDAY = Instant.parse("2024-07-01T12:00:00Z");
  private static final Instant FRIDAY = Instant.parse("2024-07-05T12:00:00Z");

  @TempDir Path folder;
  private Node laptop;
  private Node office;

  @BeforeEach
  void open() {
    laptop = new Node(folder, "laptop").addSite("salcha", "Salcha").countHours("salcha", 0, 10);
    office = new Node(folder, "office");
  }

  @AfterEach
  void close() {
    laptop.close();
    office.close();
  }

  @Test
  void onlyTheOfficesReceiptConfirmsAndOnlyWhatItHolds() {
    Path bundle = laptop.export(folder.resolve("out"), false, MONDAY);
    laptop.countHours("salcha", 10, 13).take(bundle);
    assertThat(laptop.lacking()).isEqualTo(14);

    office.take(bundle);
    office.countHours("salcha", 100, 101);
    Outcome receipt = laptop.take(office.export(folder.resolve("back"), true, FRIDAY));

    assertThat(receipt.received()).isEqualTo(1);
    assertThat(laptop.lacking()).isEqualTo(3);
  }

  @Test
  void anOlderReceiptDoesNotUndoANewerOne() {
    office.take(laptop.export(folder.resolve("out"), false, MONDAY));
    Path older = office.export(folder.resolve("older"), true, MONDAY);
    office.take(laptop.countHours("salcha", 10, 20).export(folder.resolve("out"), false, FRIDAY));
    laptop.take(office.export(folder.resolve("newer"), true, FRIDAY));

    assertThat(laptop.take(older).notes()).hasSize(1);
    assertThat(laptop.lacking()).isZero();
  }

  @Test
  void aBundleOfManyBatchesCarriesEverything() {
    laptop.countHours("salcha", 10, 4500).addSite("chena", "Chena");
    office.take(laptop.export(folder.resolve("out"), false, MONDAY));

    assertThat(office.ids()).hasSize(4502).isEqualTo(laptop.ids());
  }

  @Test
  void aBundleCutOrAlteredAtAnyByteStoresNothing() throws IOException {
    byte[] whole = Files.readAllBytes(laptop.export(folder.resolve("out"), false, MONDAY));
    Path bad = folder.resolve("bad");
    for (int at = 0; at < whole.length; at++) {
      byte[] altered = whole.clone();
      altered[at] ^= 1;
      for (byte[] bytes : List.of(altered, Arrays.copyOf(whole, at))) {
        Files.write(bad, bytes);
        assertThatThrownBy(() -> office.bundles().take(bad, List.of("salcha")))
            .isInstanceOf(Refused.class);
      }
    }
    assertThat(office.ids()).isEmpty();
  }

  @Test
  void aBundleThatGrowsPastTheLimitOnceDecompressedStoresNothing() throws Exception {
    byte[] oversized = new Packer().number(0).text("x".repeat(SyncLimits.MESSAGE)).pack();
    byte[] justUnder = new Packer().number(0).text("x".repeat(SyncLimits.MESSAGE - 9)).pack();

    assertThatThrownBy(() -> office.take(withFrames(oversized, 1)))
        .hasMessageContainingAll("decompressed", "4 MB");
    assertThatThrownBy(() -> office.take(withFrames(justUnder, 501)))
        .hasMessageContainingAll("decompressed", "2000 MB");
    assertThat(office.ids()).isEmpty();
  }

  @Test
  void exportDoesNotOverwriteAFileThatIsNotABundle() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "keep me");

    assertThatThrownBy(() -> laptop.export(notes, false, MONDAY))
        .hasMessageContaining("not a bundle");
    assertThat(notes).hasContent("keep me");
  }

  /** The laptop's good bundle with more frames at its end, under a checksum that fits. */
  private Path withFrames(byte[] frame, int copies) throws Exception {
    return ForgedBundle.withFrames(
        laptop.export(folder.resolve("out"), false, MONDAY), frame, copies);
  }
}
