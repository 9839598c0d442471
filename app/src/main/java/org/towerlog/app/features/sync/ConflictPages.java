package org.towerlog.app.features.sync;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Store;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.review.Pin;
import org.towerlog.ui.sync.ConflictCard;
import org.towerlog.ui.sync.ConflictsPage;

/** Conflicts on a page of their own, above every page, and on the day that they belong to. */
final class ConflictPages {
  private static final int AT_ONCE = 25;

  private ConflictPages() {}

  static void show(Request request) {
    Site site = request.site();
    List<Address> records = Conflicts.open(request.workspace().store(), site.id());
    List<ConflictCard> cards =
        records.stream().limit(AT_ONCE).map(record -> card(request, site, record)).toList();
    request.page("Conflicts", new ConflictsPage(cards, records.size(), Urls.page(site, "review")));
  }

  static void resolve(Request request) {
    Site site = request.site();
    Values form = request.form();
    Address record =
        new Address(
            site.id(), form.text("kind"), Require.present("key", request.http().formParam("key")));
    if (!form.has("keep")) {
      throw new Refused("Choose the values to keep.");
    }
    Author author = request.author();
    Require.present("reason", author.reason());
    LeadPin.require(request);

    request
        .workspace()
        .store()
        .edit(
            author,
            edit -> Conflicts.resolve(edit, record, form.text("keep"), form.text("version")));
    request.done(
        "Resolved. The other values stay in the record's history.", Urls.page(site, "conflicts"));
  }

  /** At the office, only those of the site whose page this is; its home page lists them all. */
  static List<View> banners(Request request) {
    Workspace workspace = request.workspace();
    String shown = request.http().pathParamMap().get("site");
    if (request.http().path().endsWith("/conflicts")) {
      return List.of();
    }
    List<Site> sites =
        workspace.role() == Workspace.Role.OFFICE
            ? Optional.ofNullable(shown).flatMap(workspace::findSite).stream().toList()
            : workspace.sites();
    List<View> banners = new ArrayList<>();
    for (Site site : sites) {
      Link link = new Link("Compare and choose", Urls.page(site, "conflicts"));
      Conflicts.warning(site.name(), Conflicts.open(workspace.store(), site.id()))
          .ifPresent(text -> banners.add(new Notice(Tone.WARN, text, link)));
    }
    return banners;
  }

  static List<View> onDay(Request request, Site site, LocalDate date) {
    return dated(request.workspace(), site)
        .filter(conflict -> conflict.period().equals(date.toString()))
        .limit(AT_ONCE)
        .<View>map(
            conflict ->
                SideBySide.card(site, conflict, request.workspace().store().device(), pin(request)))
        .toList();
  }

  static List<Finding> findings(Workspace workspace, Site site, int year) {
    return dated(workspace, site)
        .filter(conflict -> site.seasonOf(LocalDate.parse(conflict.period())) == year)
        .map(
            conflict ->
                new Finding(
                        LocalDate.parse(conflict.period()),
                        "conflict",
                        conflict.version(),
                        SideBySide.title(conflict)
                            + " was given different values on two computers. Choose the right ones.",
                        Urls.page(site, "conflicts"))
                    .as(Finding.Weight.WRONG, "Choose"))
        .toList();
  }

  private static Stream<Conflicts.Conflict> dated(Workspace workspace, Site site) {
    return Conflicts.open(workspace.store(), site.id()).stream()
        .map(record -> Conflicts.read(workspace.store(), record))
        .filter(conflict -> conflict.period().contains("-"));
  }

  private static ConflictCard card(Request request, Site site, Address record) {
    Store store = request.workspace().store();
    return SideBySide.card(site, Conflicts.read(store, record), store.device(), pin(request));
  }

  private static @Nullable Pin pin(Request request) {
    return request.visitor().may(Access.WRITE) ? LeadPin.field(request) : null;
  }
}
