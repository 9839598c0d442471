package org.towerlog.app.features.sync;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.features.sites.OlderReleases;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.sync.BundleLabel;
import org.towerlog.sync.Bundles;
import org.towerlog.sync.Confirmations;
import org.towerlog.sync.OfficeId;
import org.towerlog.sync.Outcome;
import org.towerlog.sync.office.Contacts;
import org.towerlog.ui.Words;

/** Sync by bundle file, for the commands and the pages alike, at a camp or at the office. */
final class BundleExchange {
  /** At the office: the sites whose bundles have come since their last receipt. */
  private static final String UNANSWERED = "sync.unanswered";

  /** What taking a bundle did. */
  record Taken(BundleLabel label, Outcome outcome, List<String> notes) {
    String sentence() {
      return "Imported %s of %s."
          .formatted(
              Words.count(outcome.received(), "new change"), String.join(", ", outcome.sites()));
    }
  }

  private final Workspace workspace;
  private final OfficeFolder office;
  private final Bundles bundles;

  BundleExchange(Workspace workspace) {
    this.workspace = workspace;
    this.office = new OfficeFolder(workspace);
    office.refuseIfDemo();
    this.bundles = new Bundles(SyncFeature.intake(workspace), workspace.clock());
  }

  boolean atOffice() {
    return office.exists();
  }

  /**
   * Writes a bundle.
   *
   * @param asked the sites. If none, then all; but an office with bundles to answer writes theirs.
   */
  BundleLabel export(Path file, List<String> asked) {
    List<String> held = bundles.sites();
    if (held.isEmpty()) {
      throw new Refused("There are no records to export. Check the data folder.");
    }
    asked.stream().filter(site -> !held.contains(site)).forEach(workspace::site);
    Set<String> unanswered = unanswered();
    List<String> sites =
        !asked.isEmpty() ? asked : unanswered.isEmpty() ? held : List.copyOf(unanswered);
    if (atOffice()) {
      office.prepareToSend();
    }
    String writer =
        atOffice() ? OfficeId.of(workspace.store().database()) : workspace.store().device();
    BundleLabel label = new BundleLabel(writer, atOffice(), workspace.clock().instant(), sites);
    bundles.write(file, label);
    if (unanswered.removeAll(sites)) {
      setUnanswered(unanswered);
    }
    return label;
  }

  /** Makes the office that wrote a receipt this laptop's, in place of the one that it knew. */
  void adoptOfficeOf(Path file) {
    BundleLabel label = bundles.inspect(file);
    if (!label.fromOffice()) {
      throw new Refused("This bundle is from a laptop, so it names no office.");
    }
    new Confirmations(workspace.store().database()).adopt(label.device());
  }

  /** What to agree to before another laptop's bundle adds its sites to this one's. */
  List<String> doubts(Path file) {
    BundleLabel label = bundles.inspect(file);
    List<String> others = label.fromOffice() ? List.of() : others(label);
    return others.stream()
        .map(
            site ->
                "This bundle is from another laptop, and adds the site %s to this one, which has %s. A sync will then need a token for it, unless you run 'towerlog site set-aside %s'."
                    .formatted(site, String.join(", ", bundles.sites()), site))
        .toList();
  }

  /** The bundle's sites that a laptop with sites of its own lacks, or has set aside. */
  private List<String> others(BundleLabel label) {
    List<String> held = bundles.sites();
    return held.isEmpty() || atOffice()
        ? List.of()
        : label.sites().stream().filter(site -> !held.contains(site)).toList();
  }

  /**
   * Takes a bundle in. A laptop that has sites takes only those.
   *
   * @param newSites whether to take the others too
   */
  Taken take(Path file, boolean newSites) {
    BundleLabel label = bundles.inspect(file);
    List<String> held = bundles.sites();
    List<String> others = newSites ? List.of() : others(label);
    if (others.equals(label.sites())) {
      throw new Refused(
          "This bundle is for %s, but this laptop has %s. To add them, ask for new sites (--new-sites)."
              .formatted(String.join(", ", others), String.join(", ", held)));
    }
    Outcome outcome =
        new OlderReleases(workspace)
            .after(() -> bundles.take(file, others.isEmpty() ? label.sites() : held));
    List<String> notes = new ArrayList<>(outcome.notes());
    if (!others.isEmpty()) {
      notes.add("Left out, as not this laptop's: " + String.join(", ", others) + ".");
    }
    if (atOffice() && !label.fromOffice()) {
      heardFrom(label);
      if (outcome.problems().isEmpty()) {
        outcome.sites().forEach(office.contacts()::noteComplete);
      }
    } else if (!label.fromOffice()) {
      notes.add(
          "This bundle is from a laptop, so it is not a receipt from the office."
              + " If the office wrote it, run 'towerlog office init' on the office's folder, and export again.");
      if (OfficeLink.of(workspace).url().isEmpty()) {
        notes.add(
            "If this folder is the office, run 'towerlog office init' on it before you export the receipt.");
      }
    }
    return new Taken(label, outcome, notes);
  }

  private void heardFrom(BundleLabel label) {
    Instant now = workspace.clock().instant();
    label
        .sites()
        .forEach(
            site -> office.contacts().note(new Contacts.Contact(site, now, label.device(), true)));
    Set<String> unanswered = unanswered();
    unanswered.addAll(label.sites());
    setUnanswered(unanswered);
  }

  private Set<String> unanswered() {
    return workspace.store().settings().get(UNANSWERED).stream()
        .flatMap(sites -> Stream.of(sites.split(",")))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void setUnanswered(Set<String> sites) {
    workspace.store().settings().set(UNANSWERED, sites.isEmpty() ? null : String.join(",", sites));
  }
}
