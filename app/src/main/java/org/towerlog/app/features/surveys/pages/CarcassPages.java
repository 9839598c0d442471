package org.towerlog.app.features.surveys.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.features.surveys.Correction;
import org.towerlog.app.features.surveys.UsualLengths;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.surveys.Carcass;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.surveys.CarcassForm;
import org.towerlog.ui.surveys.CarcassTally;

/** Shows the form for the next fish, the form that corrects one, and the list of all. */
public final class CarcassPages {
  private static final int LATEST = 5;

  private CarcassPages() {}

  public static void enter(Request request) {
    SeasonKey season = SurveyTab.season(request);
    Store store = request.workspace().store();
    List<Stored<Carcass>> typed = Carcasses.typed(store, season);
    Specimen last = typed.isEmpty() ? null : typed.get(typed.size() - 1).value().fish();
    String today = SurveyTab.todayIn(request.workspace(), season);
    CarcassTally tally = tally(store, season, null);
    CarcassForm.Typed next =
        new CarcassForm.Typed(
            today.isEmpty() && last != null ? text(last.date()) : today,
            last == null ? "" : text(last.reach()),
            "",
            "",
            tally.next().card(),
            tally.next().position(),
            "");
    SurveyTab.CARCASSES.show(
        request, season, List.of(form(store, season, tally.next().id(), "", next, tally)));
  }

  public static void correct(Request request) {
    SeasonKey season = request.season();
    Store store = request.workspace().store();
    Stored<Carcass> stored =
        store
            .find(
                Carcass.KIND,
                season.site().id(),
                Carcass.key(season.year(), request.path().text("id")))
            .orElseThrow(() -> new NotFound("There is no such fish. It may have been deleted."));
    Specimen fish = stored.value().fish();
    CarcassForm.Typed typed =
        new CarcassForm.Typed(
            text(fish.date()),
            text(fish.reach()),
            sex(fish),
            text(fish.lengthMm()),
            text(fish.card()),
            text(fish.position()),
            text(fish.note()));
    SeasonKey own = season.withSpecies(stored.value().species());
    SurveyTab.CARCASSES.show(
        request,
        own,
        List.of(form(store, own, stored.value().id(), stored.version(), typed, null)));
  }

  public static void list(Request request) {
    SeasonKey season = SurveyTab.season(request);
    Store store = request.workspace().store();
    List<Stored<Carcass>> typed = Carcasses.typed(store, season);
    List<Specimen> imported = Carcasses.imported(store, season);
    List<View> parts = new ArrayList<>();
    if (!typed.isEmpty()) {
      parts.add(table("Typed in. Open a fish to correct it", season, typed, typed.size()));
    }
    if (!imported.isEmpty()) {
      DataTable.Builder<Specimen> table =
          DataTable.of("Imported. To correct one, import the corrected file", imported)
              .text("Fish", CarcassPages::describe);
      parts.add(details(table, fish -> fish).build());
    }
    parts.add(new Paragraph(Words.fish(typed.size() + imported.size()) + " fish in all."));
    List<Link> actions =
        List.of(
            new Link("Enter carcasses", SurveyTab.CARCASSES.url(season)),
            SurveyTab.importLink("Import a file", season.site(), "carcasses"));
    SurveyTab.CARCASSES.show(request, season, List.of(new Card("All fish", parts, actions)));
  }

  private static CarcassForm form(
      Store store,
      SeasonKey season,
      String id,
      String version,
      CarcassForm.Typed typed,
      @Nullable CarcassTally tally) {
    UsualLengths usual = UsualLengths.of(season.species());
    return new CarcassForm(
        Urls.page(season, "surveys/carcasses"),
        id,
        version,
        typed,
        usual.shortest(),
        usual.longest(),
        Stream.concat(Stream.of(season.species()), season.site().species().stream())
            .distinct()
            .toList(),
        Carcasses.of(store, season).stream()
            .map(Specimen::reach)
            .filter(Objects::nonNull)
            .distinct()
            .toList(),
        tally);
  }

  static CarcassTally tally(Store store, SeasonKey season, @Nullable Specimen saved) {
    List<Specimen> all = Carcasses.of(store, season);
    List<Stored<Carcass>> typed = Carcasses.typed(store, season);
    ToLongFunction<String> count = sex -> all.stream().filter(f -> sex(f).equals(sex)).count();
    return new CarcassTally(
        saved == null ? null : "Saved: " + describe(saved) + ".",
        all.size(),
        Correction.of(store, season.site(), season.species()).sampling().target(),
        all.isEmpty()
            ? "No fish yet. Save the first one, and it will show here."
            : "%s female, %s male, %s unknown."
                .formatted(
                    count.applyAsLong(Specimen.FEMALE),
                    count.applyAsLong(Specimen.MALE),
                    count.applyAsLong("unknown")),
        typed.isEmpty() ? null : table("Latest. Open a fish to correct it", season, typed, LATEST),
        Urls.page(season, "surveys/carcasses"),
        next(season, typed.isEmpty() ? null : typed.get(typed.size() - 1).value().fish()));
  }

  /** A card holds ten Chinook or coho, with several scales each, or forty fish with one. */
  private static CarcassTally.Next next(SeasonKey season, @Nullable Specimen last) {
    String id = UUID.randomUUID().toString().replace("-", "").substring(0, 24);
    if (last == null || last.card() == null || last.position() == null) {
      return new CarcassTally.Next(id, "", "");
    }
    int holds = Set.of("chinook", "coho").contains(season.species()) ? 10 : 40;
    return last.position() == holds && last.card().matches("\\d{1,9}")
        ? new CarcassTally.Next(id, text(Integer.parseInt(last.card()) + 1), "1")
        : new CarcassTally.Next(id, last.card(), text(last.position() + 1));
  }

  private static DataTable table(
      String caption, SeasonKey season, List<Stored<Carcass>> typed, int most) {
    List<Carcass> newestFirst =
        IntStream.range(0, Math.min(most, typed.size()))
            .mapToObj(i -> typed.get(typed.size() - 1 - i).value())
            .toList();
    DataTable.Builder<Carcass> table =
        DataTable.of(caption, newestFirst)
            .link(
                "Fish",
                c -> describe(c.fish()),
                c -> Urls.page(season, "surveys/carcasses/" + c.id()));
    return details(table, Carcass::fish).build();
  }

  private static <T> DataTable.Builder<T> details(
      DataTable.Builder<T> table, Function<T, Specimen> fish) {
    return table
        .text(
            "Card / position",
            fish.andThen(f -> f.card() == null ? "" : f.card() + " / " + f.position()))
        .text("Date", fish.andThen(f -> f.date() == null ? "" : Words.day(f.date())))
        .text("Reach", fish.andThen(f -> text(f.reach())))
        .text("Note", fish.andThen(f -> text(f.note())));
  }

  static String describe(Specimen fish) {
    return (fish.sex() == null ? "Sex unknown" : Words.name(fish.sex()))
        + (fish.lengthMm() == null ? ", no length" : ", " + fish.lengthMm() + " mm");
  }

  private static String sex(Specimen fish) {
    return Objects.requireNonNullElse(fish.sex(), "unknown");
  }

  private static String text(@Nullable Object value) {
    return Objects.toString(value, "");
  }
}
