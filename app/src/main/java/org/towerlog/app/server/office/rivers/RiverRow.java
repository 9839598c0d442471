package org.towerlog.app.server.office.rivers;

import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.server.office.figures.CampContact;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.office.RiversPage;
import org.towerlog.ui.office.RiversPage.Cell;
import org.towerlog.ui.office.RiversPage.Flag;

/**
 * One river at one moment.
 *
 * @param counts null until they have first been worked out
 * @param fresh whether the counts rest on the present records
 * @param outlooks null while they are being worked out
 */
record RiverRow(
    CampContact contact,
    @Nullable RiverCounts counts,
    boolean fresh,
    @Nullable RiverOutlooks outlooks,
    Instant now) {
  static final Comparator<RiverRow> WORST_FIRST =
      Comparator.comparing(RiverRow::worst)
          .thenComparing(row -> row.contact.site().name(), String.CASE_INSENSITIVE_ORDER);

  /** The parts of the page, in order. */
  enum Group {
    ATTENTION("Needs attention"),
    COUNTING("Counting"),
    RESTING("Out of season");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    String title() {
      return title;
    }
  }

  /** What can be wrong, worst first. */
  private enum Trouble {
    SILENT,
    INCOMPLETE,
    CONFLICT,
    UNFINISHED,
    NOT_CLOSED,
    NONE
  }

  Group group() {
    if (worst() != Trouble.NONE) {
      return Group.ATTENTION;
    }
    return counts == null || counts.running() ? Group.COUNTING : Group.RESTING;
  }

  boolean updating() {
    return !fresh || awaitsOutlook();
  }

  private boolean awaitsOutlook() {
    return outlooks == null && counts != null && counts.running() && !contact.incomplete();
  }

  RiversPage.River view() {
    Site site = contact.site();
    String season =
        counts == null || counts.running() || counts.year() == null
            ? ""
            : ", " + counts.year() + " season";
    String unsigned =
        counts == null || counts.unsignedDays() == 0 || !counts.running()
            ? ""
            : ", " + Words.count(counts.unsignedDays(), "day") + " to sign off";
    return new RiversPage.River(
        new Cell(
            site.name(),
            Words.name(site.protocol().gear().code()) + season + unsigned,
            Urls.page(site, "review")),
        List.copyOf(flags().values()),
        counts == null ? List.of() : counts.runs().stream().map(this::shown).toList(),
        contact.incomplete()
            ? new Cell("Incomplete", "began " + contact.when(now), null)
            : new Cell(Words.name(contact.when(now)), contact.how(), null),
        !fresh);
  }

  /** Part of a sync is neither ranked nor judged against the goal. */
  private RiversPage.Run shown(RiversPage.Run run) {
    if (contact.incomplete()) {
      return new RiversPage.Run(
          run.species(),
          Cell.NONE,
          new Cell(run.season().text(), "incomplete", run.season().href()),
          null,
          Cell.NONE,
          new RiversPage.Goal("", Tone.PLAIN, "Not judged until the sync ends", null, null));
    }
    RiversPage.Goal goal =
        awaitsOutlook()
            ? new RiversPage.Goal("", Tone.PLAIN, "Working out the outlook…", null, null)
            : outlooks == null
                ? run.goal()
                : outlooks.bySpecies().getOrDefault(run.species(), run.goal());
    return new RiversPage.Run(
        run.species(), run.yesterday(), run.season(), run.chart(), run.rank(), goal);
  }

  private Trouble worst() {
    return flags().keySet().stream().findFirst().orElse(Trouble.NONE);
  }

  private Map<Trouble, Flag> flags() {
    Site site = contact.site();
    String season = Urls.page(site, "season/close");
    boolean unfinished = counts != null && counts.unfinished() && !contact.incomplete();
    Map<Trouble, Flag> flags = new EnumMap<>(Trouble.class);
    if (contact.silent() && (counts == null || counts.running() || counts.unfinished())) {
      flags.put(
          Trouble.SILENT,
          new Flag(
              "Silent " + contact.when(now).replace(" ago", ""),
              Tone.BAD,
              Urls.page(site, "review")));
    } else if (contact.silent()) {
      flags.put(Trouble.NOT_CLOSED, new Flag("Silent; season not closed", Tone.WARN, season));
    }
    if (contact.incomplete()) {
      flags.put(
          Trouble.INCOMPLETE, new Flag("Sync cut short", Tone.BAD, Urls.page(site, "review")));
    }
    if (!contact.conflicts().isEmpty()) {
      flags.put(
          Trouble.CONFLICT,
          new Flag(
              Words.count(contact.conflicts().size(), "conflict"),
              Tone.WARN,
              Urls.page(site, "conflicts")));
    }
    if (unfinished) {
      flags.put(Trouble.UNFINISHED, new Flag("Counts stop mid-run", Tone.WARN, season));
    }
    return flags;
  }
}
