package org.towerlog.ui.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * The pairing code and the paired devices.
 *
 * @param code null when the server takes no devices
 * @param lost the addresses at which tablets were used, and which the laptop no longer has
 */
public record TabletSettings(
    @Nullable String code, List<Way> ways, List<Device> devices, List<String> lost)
    implements View {
  /** One of the laptop's addresses, with its QR code as an SVG path in a square of this size. */
  public record Way(String address, int size, String path) {}

  /** A paired device. */
  public record Device(String id, String name) {}
}
