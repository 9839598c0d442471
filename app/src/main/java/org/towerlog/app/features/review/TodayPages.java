package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.outlook.Stopping;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Dismissal;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.RunChart;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Message;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.kit.SeasonPicker;
import org.towerlog.ui.kit.SetupStep;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.review.Checklist;
import org.towerlog.ui.review.NewSitePage;
import org.towerlog.ui.review.TodayPage;

/** The lead's morning on one screen. It never waits for a fit. */
final class TodayPages {
  private static final String CHECKLIST_HIDDEN = "checklist-hidden.";

  private record Drawn(SeasonKey season, LocalDate date) {}

  private TodayPages() {}

  static void addTo(Routes routes) {
    routes.get("/sites/{site}/review", TodayPages::show);
    routes.post("/sites/{site}/review/dismiss", TodayPages::dismiss);
    routes.post("/sites/{site}/review/checklist", TodayPages::hideChecklist);
  }

  private static void show(Request request) {
    Workspace workspace = request.workspace();
    SeasonKey key = request.season();
    Site site = key.site();
    Morning morning = Morning.latest(workspace, site, key.year()).orElse(null);
    SeasonPicker picker = Pickers.year(workspace, site, key.year());
    if (morning == null) {
      request.page(
          "Today", new NewSitePage(nothingYet(workspace, key), picker, checklist(request, site)));
      return;
    }
    boolean ready =
        request.ready(
            () -> {
              morning.runs();
              chart(morning, key);
            });
    String back = Urls.page(key, "review");
    request.page(
        "Today",
        new TodayPage(
            site.name(),
            Words.weekday(morning.date())
                + (morning.isYesterday() ? "" : " " + morning.date().getYear()),
            picker,
            ready ? verdict(morning) : request.pending(null),
            ready ? RunRows.of(morning, key.species()) : RunRows.meanwhile(morning, key.species()),
            ready ? cautions(morning) : List.of(),
            ready ? chart(morning, key) : null,
            Needs.of(request, morning, back),
            checklist(request, site),
            morning.water(),
            HourViews.strip(morning, key.species()),
            SignOffPages.bar(request, morning)));
  }

  private static View verdict(Morning morning) {
    StringJoiner text = new StringJoiner(" ");
    List<RunStatus> runs = morning.runs();
    if (!morning.hasBegun()) {
      text.add("Counting began today, and the first day's figures come tomorrow.");
    }
    runs.forEach(run -> text.add(run.headline()));
    if (runs.stream().anyMatch(run -> run.season().running())
        && Stopping.of(morning.workspace(), morning.site(), morning.year(), null).mayStop()) {
      text.add("Counting may stop.");
    }
    return new Paragraph(text.toString());
  }

  /** What must be read with the figures, each under its species' name. */
  private static List<Notice> cautions(Morning morning) {
    List<Notice> cautions = new ArrayList<>();
    for (RunStatus run : morning.runs()) {
      String name = Words.name(run.key().species()) + ": ";
      SeasonFigures.cautions(run.season())
          .forEach(
              caution ->
                  cautions.add(new Notice(caution.tone(), name + caution.text(), caution.link())));
      Optional.ofNullable(run.outlook())
          .map(SeasonOutlook::outsideHistory)
          .ifPresent(unusual -> cautions.add(new Notice(Tone.WARN, name + unusual)));
    }
    return cautions;
  }

  private static RunChart chart(Morning morning, SeasonKey key) {
    Workspace workspace = morning.workspace();
    return workspace
        .cache()
        .get(
            new Drawn(key, morning.date()),
            () -> YearsChart.full(workspace, RunStatus.of(workspace, key, morning.date())));
  }

  private static Message nothingYet(Workspace workspace, SeasonKey key) {
    boolean camp = workspace.role() != Workspace.Role.OFFICE;
    return new Message(
        "No counts in " + key.year() + " yet",
        camp
            ? "Save a count, or add files under Data."
            : "They appear here after the camp syncs, or once files are added.",
        camp
            ? new Link("Go to Count", Urls.page(key.site(), "count"))
            : new Link("Add files", Urls.page(key.site(), "import")));
  }

  /** Null once all is done, or the lead has hidden it. */
  private static @Nullable Checklist checklist(Request request, Site site) {
    Workspace workspace = request.workspace();
    if (workspace.role() != Workspace.Role.CAMP
        || !request.visitor().may(Access.ADMIN)
        || workspace.store().settings().get(CHECKLIST_HIDDEN + site.id()).isPresent()) {
      return null;
    }
    List<SetupStep> steps = workspace.collect(feature -> feature.setupSteps(request, site));
    return steps.stream().allMatch(SetupStep::done)
        ? null
        : new Checklist(steps, Urls.page(site, "review/checklist"));
  }

  private static void hideChecklist(Request request) {
    request.workspace().store().settings().set(CHECKLIST_HIDDEN + request.site().id(), "yes");
    request.done(
        "The checklist is hidden. Its steps are under Settings and Data.",
        Urls.page(request.site(), "review"));
  }

  private static void dismiss(Request request) {
    Site site = request.site();
    Values form = request.form();
    boolean seen = form.text("note").equals("Seen.");
    Author author =
        seen && !form.has("by") && request.visitor().name() == null
            ? Author.typed("The lead", null)
            : request.author();
    Dismissal dismissal =
        new Dismissal(form.date("date"), form.text("finding"), author.name(), form.text("note"));
    request
        .workspace()
        .store()
        .edit(author, edit -> edit.put(Dismissal.KIND, site.id(), dismissal));
    String back = Objects.toString(form.optional("back"), "");
    request.done(
        seen ? "Marked as seen." : "Dismissed, with your note.",
        back.matches("/sites/[\\w/?&=-]+") ? back : Urls.page(site, "review"));
  }
}
