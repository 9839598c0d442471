package org.towerlog.app.server.camp;

import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.Settings;

/** Whether this laptop serves tablets, and at which addresses they have used it. */
final class Tablets {
  private static final String ON = "tablets";
  private static final String USED = "tablet-addresses";

  private final Settings settings;
  private final Pairing pairing;
  private volatile Addresses addresses = new Addresses(List::of);
  private Runnable widen =
      () -> {
        throw new Refused("This server cannot take tablets. Start it with 'towerlog serve'.");
      };
  private Runnable narrow = () -> {};

  private Tablets(Workspace workspace) {
    settings = workspace.store().settings();
    pairing = new Pairing(settings);
  }

  static Tablets of(Workspace workspace) {
    return workspace.shared(Tablets.class, Tablets::new);
  }

  /** Joins these to a server that has started, with the ways to put it on and off the network. */
  synchronized void attach(Addresses addresses, Runnable widen, Runnable narrow) {
    this.addresses = addresses;
    this.widen = widen;
    this.narrow = narrow;
    pairing.open(false);
  }

  boolean wereLeftOn() {
    return settings.get(ON).isPresent();
  }

  boolean areOn() {
    return pairing.code() != null;
  }

  /** Takes effect at once, and at every later start. */
  synchronized void turn(boolean on) {
    set(on);
    settings.set(ON, on ? "on" : null);
  }

  /** Holds for this run. */
  synchronized void set(boolean on) {
    if (on != areOn()) {
      (on ? widen : narrow).run();
      pairing.open(on);
      refresh();
    }
  }

  void refresh() {
    if (areOn()) {
      addresses.refresh();
    }
  }

  Pairing pairing() {
    return pairing;
  }

  List<String> addresses() {
    return areOn() ? addresses.known() : List.of();
  }

  boolean answerTo(String host) {
    return areOn() && addresses.contains(host);
  }

  /** A tablet keeps its unsent counts under the address that it uses. */
  void noteUseOf(String address) {
    if (addresses().contains(address) && !used().contains(address)) {
      synchronized (this) {
        keep(Stream.concat(used().stream(), Stream.of(address)));
      }
    }
  }

  /** The addresses that tablets have used and the laptop has lost. None while it is offline. */
  List<String> lost() {
    List<String> now = addresses();
    return now.isEmpty() ? List.of() : used().stream().filter(a -> !now.contains(a)).toList();
  }

  synchronized void forgetLost() {
    List<String> lost = lost();
    keep(used().stream().filter(address -> !lost.contains(address)));
  }

  private List<String> used() {
    return settings.get(USED).orElse("").lines().toList();
  }

  private void keep(Stream<String> used) {
    settings.set(USED, String.join("\n", used.distinct().toList()));
  }
}
