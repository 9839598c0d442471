package org.towerlog.app.features.changes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.towerlog.app.platform.changes.Shift;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.ChangeLog;
import org.towerlog.store.Edit;
import org.towerlog.store.Records;
import org.towerlog.store.Refused;
import org.towerlog.store.State;
import org.towerlog.store.Stored;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.DaySource;
import org.towerlog.store.site.SeasonClosing;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SisterFish;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.timing.ModelChoice;
import org.towerlog.store.timing.SisterDays;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Dismissal;
import org.towerlog.store.tower.SignOff;
import org.towerlog.ui.Words;

/**
 * Moves a mistyped site's records to the right site, whose settings hold, and retires it. It can be
 * run again, for records that a laptop sent after the first time.
 */
public record MergeSite(Workspace workspace, String id, String into) implements Amendment {
  /** The site's own settings, and what the office works out for it. */
  private static final Set<String> STAY =
      Set.of(
          Site.KIND.name(),
          SeasonProtocol.KIND.name(),
          SeasonGoal.KIND.name(),
          ModelChoice.KIND.name(),
          SisterDays.KIND.name(),
          SisterFish.KIND.name());

  /** Two of these that differ are not worth a lead's time. */
  private static final Set<String> MINOR =
      Set.of(CrewMember.KIND.name(), SignOff.KIND.name(), Dismissal.KIND.name());

  private static final Set<String> DECISIONS =
      Set.of(SeasonPlan.KIND.name(), SeasonClosing.KIND.name(), DaySource.KIND.name());

  /** The records that a merge would move. */
  public static List<Address> movable(Records records, String site) {
    return new ChangeLog(records)
        .standing(site).stream().filter(one -> !STAY.contains(one.kind())).toList();
  }

  @Override
  public Effect write(Edit edit) {
    Site from = RetiredSites.evenIfRetired(workspace, id);
    Site to = workspace.site(into);
    if (id.equals(into)) {
      throw Refused.about("into", "A site cannot be merged into itself.");
    }
    List<Address> records = movable(edit, id);
    boolean retired = edit.find(Site.KIND, id, Site.KEY).isEmpty();
    if (records.isEmpty() && retired) {
      throw new Refused(id + " is retired, and has no records left to merge.");
    }
    Shift shift = Shift.toSite(id, into);
    Destination destination = new Destination(from, to, shift);
    edit.all(Count.KIND, id).forEach(count -> destination.check(count.value()));
    List<String> doubts = new ArrayList<>(destination.doubts());
    edit.name("Merged " + id + " into " + into, null, false, shift.written());
    addStations(edit, to, doubts);
    List<String> decisions =
        records.stream()
            .filter(one -> DECISIONS.contains(one.kind()))
            .map(RecordWords::name)
            .toList();
    if (!decisions.isEmpty()) {
      doubts.add(
          "A lead's decisions about %s will hold for %s: %s."
              .formatted(id, into, RecordWords.some(decisions)));
    }

    Transfer transfer = new Transfer(edit);
    for (Address record : records) {
      List<State> states = edit.history(record).states();
      transfer.add(record, List.of(states.get(0).absent()), shift.apply(record), states);
    }
    transfer.clashes().stream()
        .filter(one -> MINOR.contains(one.kind()))
        .forEach(transfer::yieldAt);
    List<Address> clashes = transfer.clashes();
    if (!clashes.isEmpty()) {
      doubts.add(
          "Both sites have %s, with different values: %s. Each becomes a conflict to resolve; until then the values of %s are used."
              .formatted(
                  RecordWords.count(clashes),
                  RecordWords.some(clashes.stream().map(RecordWords::name).toList()),
                  into));
    }
    transfer.write();
    edit.find(Site.KIND, id, Site.KEY).ifPresent(site -> edit.delete(Site.KIND, site));
    redirectSisters(edit);
    if (transfer.isEmpty()) {
      // So that the merge is among the right site's changes too.
      Address settings = new Address(into, Site.KIND.name(), Site.KEY);
      edit.write(settings, edit.history(settings).states());
    }
    String what = RecordWords.count(records) + " from " + id + " to " + into;
    return new Effect(
        "This moves %s, which changes its estimates, and retires %s.".formatted(what, id),
        "Moved %s, and retired %s.".formatted(what, id),
        doubts,
        List.of());
  }

  private void addStations(Edit edit, Site to, List<String> doubts) {
    List<String> lacking =
        edit.all(SonarRecording.KIND, id).stream()
            .map(recording -> recording.value().station())
            .filter(station -> !to.stations().isEmpty() && !to.stations().contains(station))
            .distinct()
            .toList();
    if (!lacking.isEmpty()) {
      doubts.add(
          "%s gains %s, %s, whose fish are added to those of its own."
              .formatted(
                  into, Words.count(lacking.size(), "sonar station"), String.join(", ", lacking)));
      alter(edit, into, site -> lacking.forEach(site.withArray("stations")::add));
    }
  }

  private void redirectSisters(Edit edit) {
    for (Stored<Site> other : edit.atEverySite(Site.KIND)) {
      if (id.equals(other.value().sister())) {
        alter(
            edit,
            other.site(),
            other.site().equals(into)
                ? site -> site.remove("sister")
                : site -> site.put("sister", into));
      }
    }
  }

  private static void alter(Edit edit, String id, Consumer<ObjectNode> change) {
    Site site = edit.find(Site.KIND, id, Site.KEY).orElseThrow().value();
    ObjectNode values = Shift.parse(Site.KIND.encode(site));
    change.accept(values);
    edit.put(Site.KIND, id, Site.KIND.decode(values.toString()));
  }
}
