package org.towerlog.sync;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towerlog.store.Refused;

/**
 * Sync by hand. A round trip by boat takes weeks, so a bundle does not narrow anything: it holds
 * every revision of its sites. Any one bundle is then enough, whichever others were lost, and the
 * office's bundle is its own proof of what the office holds.
 */
public final class Bundles {
  private final Intake intake;
  private final Clock clock;

  public Bundles(Intake intake, Clock clock) {
    this.intake = intake;
    this.clock = clock;
  }

  /** The sites that this store has any revision of, but for those that are set aside. */
  public List<String> sites() {
    return intake.database().read(sql -> new Holdings(sql).sites());
  }

  /** Writes the label's sites as they stand at one moment. It replaces only an older bundle. */
  public void write(Path file, BundleLabel label) {
    if (label.fromOffice()) {
      intake.database().requireInPlace();
    }
    BundleFile bundle = new BundleFile(file.toAbsolutePath());
    try {
      if (Files.isDirectory(file)) {
        throw new Refused(file + " is a folder. Name a file in it, such as camp.towerlog.");
      }
      if (Files.exists(file)
          && !(Files.isRegularFile(file) && (Files.size(file) == 0 || bundle.hasMark()))) {
        throw new Refused(file + " exists and is not a bundle, so it was left as it is.");
      }
      intake.database().read(sql -> write(bundle, label, new Holdings(sql)));
    } catch (IOException | UncheckedIOException e) {
      throw new Refused("Cannot write " + file + ": " + cause(e));
    }
  }

  /** Checks the whole file, and says what it is. */
  public BundleLabel inspect(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new Refused("There is no file " + file + ".");
    }
    try {
      return new BundleFile(file).verify();
    } catch (IOException e) {
      throw new Refused("Cannot read " + file + ": " + cause(e));
    }
  }

  /**
   * Takes in some or all of a bundle's sites. Nothing is stored unless the whole file is sound, and
   * taking it again changes nothing.
   */
  public Outcome take(Path file, List<String> wanted) {
    BundleLabel label = inspect(file);
    List<String> sites = label.sites().stream().filter(wanted::contains).toList();
    Map<String, Long> offered = new HashMap<>();
    Tally tally = new Tally();
    long bytes;
    try {
      bytes = Files.size(file);
      new BundleFile(file)
          .read(
              batch -> {
                List<Parcel> ours = batch.stream().filter(p -> sites.contains(p.site())).toList();
                tally.add(intake.take(ours, sites));
                ours.forEach(parcel -> offered.merge(parcel.site(), 1L, Long::sum));
              });
    } catch (IOException e) {
      throw new Refused("Cannot read " + file + ": " + cause(e));
    }
    List<String> notes = new ArrayList<>();
    Confirmations confirmations = new Confirmations(intake.database());
    boolean receipt = label.fromOffice() && confirmations.isFrom(label.device());
    if (receipt) {
      confirmations.adopt(label.device());
    } else if (label.fromOffice()) {
      notes.add(
          "This bundle is from another office than this laptop's, so it confirms nothing."
              + " If the laptop now reports to that office, import it again as a new office (--new-office).");
    }
    for (String site : receipt ? sites : List.<String>of()) {
      long held = offered.getOrDefault(site, 0L) - tally.rejected(site);
      if (!confirmations.recordReceipt(site, held, label.madeAt(), clock.instant())) {
        notes.add("The office has confirmed " + site + " since it wrote this receipt.");
      }
    }
    List<String> problems = tally.problem("This computer").stream().toList();
    return new Outcome(sites, 0, tally.added(), bytes, problems, notes);
  }

  private static BundleFile write(BundleFile bundle, BundleLabel label, Holdings holdings) {
    try {
      bundle.write(label, holdings);
      return bundle;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cause(Exception e) {
    Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
    if (cause instanceof AccessDeniedException) {
      return "permission is denied.";
    }
    return String.valueOf(cause.getMessage()).replaceFirst("^.*\\((.*)\\)$", "$1") + ".";
  }
}
