package org.towerlog.app.features.surveys.pages;

import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.features.surveys.UsualLengths;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Store;
import org.towerlog.store.surveys.Carcass;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.ui.Words;

/** Saves, corrects or deletes a typed carcass. Sending the same form twice stores one fish. */
public final class CarcassSaving {
  private CarcassSaving() {}

  public static void post(Request request) {
    Values form = request.form();
    SeasonKey season = request.season();
    Store store = request.workspace().store();
    String id = form.text("fish");
    String version = form.optional("version");
    if (form.has("delete")) {
      RecordEdits.delete(request, Carcass.KIND, Carcass.key(season.year(), id));
      request.done("The fish is deleted.", SurveyTab.CARCASSES.url(season));
      return;
    }
    SeasonKey own =
        form.has("species")
            ? season.withSpecies(season.site().requireSpecies(form.text("species")))
            : season;
    Specimen fish = read(request, own);
    Instant now = request.workspace().clock().instant();
    store.edit(request.author(), edit -> save(edit, own, id, fish, version, now));
    if (version == null) {
      request.fragment(CarcassPages.tally(store, own, fish));
    } else {
      request.done(
          "Corrected: " + CarcassPages.describe(fish) + ".", SurveyTab.CARCASSES.url(season));
    }
  }

  private static Change save(
      Edit edit,
      SeasonKey season,
      String id,
      Specimen fish,
      @Nullable String version,
      Instant now) {
    Stream<Specimen> others =
        Stream.concat(
            Carcasses.imported(edit, season).stream(),
            Carcasses.typed(edit, season).stream()
                .filter(other -> !other.value().id().equals(id))
                .map(other -> other.value().fish()));
    if (others.anyMatch(other -> other.hasScalesAt(fish.card(), fish.position()))) {
      throw new Refused(
          "position",
          fish.position() + " on card " + fish.card() + " holds another fish's scales.");
    }
    String site = season.site().id();
    Instant entered =
        edit.find(Carcass.KIND, site, Carcass.key(season.year(), id))
            .map(old -> old.value().entered())
            .orElse(now);
    return edit.save(
        Carcass.KIND,
        site,
        new Carcass(season.year(), id, season.species(), fish, entered),
        version);
  }

  private static Specimen read(Request request, SeasonKey season) {
    Values form = request.form();
    LocalDate date = SurveyTab.past(request.workspace(), season.site(), form.date("date"));
    if (season.site().seasonOf(date) != season.year()) {
      throw new Refused(
          "date", "is not in " + season.year() + ". Choose its year at the top of the page.");
    }
    String sex = form.optional("sex");
    if (sex == null) {
      throw new Refused("Choose female, male or unknown.");
    }
    Specimen fish =
        new Specimen(
            date,
            form.optional("reach"),
            sex.equals("unknown") ? null : sex,
            form.optionalWhole("length"),
            null,
            form.optional("card"),
            form.has("card") ? form.optionalWhole("position") : null,
            form.optional("note"));
    if (!UsualLengths.of(season.species()).holds(fish.lengthMm())
        && !form.text("length").equals(form.optional("checked"))) {
      throw new Refused(
          "length", "is unlikely for " + Words.name(season.species()) + ". Check it first.");
    }
    return fish;
  }
}
