package org.towerlog.sync;

import java.time.Instant;
import java.util.List;
import org.towerlog.store.Require;

/**
 * What a bundle says of itself.
 *
 * @param device the store that wrote it: a laptop's name, or an {@link OfficeId}
 * @param fromOffice whether that store is an office, which makes the bundle a receipt
 */
public record BundleLabel(String device, boolean fromOffice, Instant madeAt, List<String> sites) {
  public BundleLabel {
    Require.text("device", device, Require.NAME);
    sites = sites.stream().distinct().sorted().toList();
  }

  byte[] pack() {
    return new Packer().text(device).flag(fromOffice).instant(madeAt).texts(sites).pack();
  }

  static BundleLabel read(Unpacker in) {
    return new BundleLabel(in.text(), in.flag(), in.instant(), in.sites());
  }
}
