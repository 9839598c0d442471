package org.towerlog.app.server.camp;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Attempts;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Secrets;
import org.towerlog.store.Settings;

/**
 * The devices that may use this laptop over the camp's network. Only their tokens' hashes are kept.
 */
final class Pairing {
  static final String COOKIE = "towerlog-device";

  private static final String SETTING = "paired-devices";
  private static final int MOST_DEVICES = 50;

  /** A paired device. */
  record Device(String hash, String name) {}

  private final Settings settings;
  private final Attempts attempts = new Attempts();
  private volatile @Nullable String code;

  Pairing(Settings settings) {
    this.settings = settings;
  }

  /** Starts or stops taking devices. */
  synchronized void open(boolean on) {
    code = on ? newCode() : null;
  }

  /** Null while tablets are off. */
  @Nullable String code() {
    return code;
  }

  /** The address that a QR code carries. */
  String link(String address, int port) {
    return "http://" + address + ":" + port + "/pair?code=" + code;
  }

  /** Pairs a device, and returns the token that it must present from now on. */
  synchronized String pair(String given, String name) {
    String expected = code;
    if (expected == null
        || !attempts.check("code", () -> Secrets.same(expected, given.replaceAll("[\\s-]", "")))) {
      throw new Refused("code", "is wrong. The laptop shows it under Settings.");
    }
    List<Device> devices = new ArrayList<>(devices());
    if (devices.size() >= MOST_DEVICES) {
      throw new Refused(
          "There are "
              + MOST_DEVICES
              + " devices already. Remove one under Settings on the laptop.");
    }
    String token = Secrets.random();
    devices.add(
        new Device(
            Secrets.hash(token), Require.text("name", name, Require.NAME).replaceAll("\\R", " ")));
    keep(devices);
    return token;
  }

  boolean knows(@Nullable String token) {
    return code != null
        && token != null
        && devices().stream().anyMatch(device -> device.hash().equals(Secrets.hash(token)));
  }

  /** The code changes too, or the device could pair itself again. */
  synchronized void remove(String hash) {
    keep(devices().stream().filter(device -> !device.hash().equals(hash)).toList());
    code = code == null ? null : newCode();
  }

  List<Device> devices() {
    return settings
        .get(SETTING)
        .orElse("")
        .lines()
        .map(line -> line.split(" ", 2))
        .map(parts -> new Device(parts[0], parts[1]))
        .toList();
  }

  private void keep(List<Device> devices) {
    settings.set(
        SETTING,
        devices.stream().map(d -> d.hash() + " " + d.name()).collect(Collectors.joining("\n")));
  }

  private static String newCode() {
    return Integer.toString(10_000_000 + new SecureRandom().nextInt(90_000_000));
  }
}
