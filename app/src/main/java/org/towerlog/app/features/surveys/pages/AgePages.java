package org.towerlog.app.features.surveys.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.features.surveys.WrittenAge;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.surveys.ScaleAge;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.kit.Together;
import org.towerlog.ui.surveys.AgeCard;

/** Ages, typed a scale card at a time. */
public final class AgePages {
  private static final Comparator<String> CARD_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private AgePages() {}

  public static void show(Request request) {
    SeasonKey season = SurveyTab.season(request);
    Store store = request.workspace().store();
    SortedMap<String, List<AgeCard.Scale>> cards = cards(store, season);
    Link file = SurveyTab.importLink("Import ages from a file", season.site(), "ages");
    if (cards.isEmpty()) {
      Paragraph empty =
          new Paragraph(
              "No fish of this season has a scale card. Ages are matched to fish by card and position.");
      List<Link> actions =
          List.of(new Link("Enter carcasses", SurveyTab.CARCASSES.url(season)), file);
      SurveyTab.AGES.show(request, season, List.of(new Card("Ages", List.of(empty), actions)));
      return;
    }
    String asked = request.query().optional("card");
    String card =
        asked != null && cards.containsKey(asked)
            ? asked
            : cards.entrySet().stream()
                .filter(entry -> unread(entry.getValue()) > 0)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(cards.firstKey());
    DataTable all =
        DataTable.of("Open a card to type its ages", List.copyOf(cards.entrySet()))
            .link(
                "Card",
                e -> "Card " + e.getKey(),
                e -> SurveyTab.AGES.url(season) + "&card=" + e.getKey())
            .number("Fish", e -> Words.fish(e.getValue().size()))
            .text(
                "Ages",
                e -> unread(e.getValue()) == 0 ? "✓ All read" : unread(e.getValue()) + " to read")
            .build();
    SurveyTab.AGES.show(
        request,
        season,
        List.of(
            Together.columns(
                new AgeCard(
                    SurveyTab.AGES.url(season), card, Objects.requireNonNull(cards.get(card))),
                new Card("All cards", List.of(all), List.of(file)))));
  }

  public static void post(Request request) {
    SeasonKey season = request.season();
    Values form = request.form();
    String card = ScaleAge.requireCard(form.optional("card"));
    List<Integer> changed =
        IntStream.rangeClosed(1, ScaleAge.POSITIONS)
            .filter(at -> !Objects.equals(form.optional("age" + at), form.optional("shown" + at)))
            .boxed()
            .toList();
    request.edit(edit -> changed.stream().map(at -> save(edit, season, card, at, form)).toList());
    request.done(
        "Card " + card + ": " + Words.count(changed.size(), "age") + " saved.",
        SurveyTab.AGES.url(season)
            + cards(request.workspace().store(), season).tailMap(card).keySet().stream()
                .skip(1)
                .findFirst()
                .map(next -> "&card=" + next)
                .orElse(""));
  }

  private static Change save(Edit edit, SeasonKey season, String card, int position, Values form) {
    String written = form.optional("age" + position);
    String version = form.optional("version" + position);
    String age = written == null ? ScaleAge.UNREADABLE : WrittenAge.parse(written);
    if (age == null) {
      throw new Refused(
          "Position "
              + position
              + ": '"
              + written
              + "' is not an age. Type it like 1.3, or x if it is unreadable.");
    }
    ScaleAge read = new ScaleAge(season.year(), season.species(), card, position, age);
    String site = season.site().id();
    return written == null && version != null
        ? edit.delete(ScaleAge.KIND, new Stored<>(site, read, version, false, false))
        : edit.save(ScaleAge.KIND, site, read, version);
  }

  private static long unread(List<AgeCard.Scale> scales) {
    return scales.stream().filter(scale -> scale.age().isEmpty()).count();
  }

  /** Every position that has a fish or a reading, by card. */
  private static SortedMap<String, List<AgeCard.Scale>> cards(Store store, SeasonKey season) {
    SortedMap<String, SortedMap<Integer, AgeCard.Scale>> cards = new TreeMap<>(CARD_ORDER);
    for (Specimen fish : Carcasses.of(store, season)) {
      if (fish.card() != null && fish.position() != null) {
        String age = Objects.toString(fish.age(), "");
        cards
            .computeIfAbsent(fish.card(), card -> new TreeMap<>())
            .merge(
                fish.position(),
                new AgeCard.Scale(fish.position(), CarcassPages.describe(fish), age, ""),
                (a, b) -> new AgeCard.Scale(a.position(), "Two fish claim this position", age, ""));
      }
    }
    for (Stored<ScaleAge> stored : Carcasses.ages(store, season)) {
      ScaleAge read = stored.value();
      cards
          .computeIfAbsent(read.card(), card -> new TreeMap<>())
          .compute(
              read.position(),
              (at, fish) ->
                  new AgeCard.Scale(
                      at,
                      fish == null ? "No fish here" : fish.fish(),
                      read.age(),
                      stored.version()));
    }
    SortedMap<String, List<AgeCard.Scale>> lists = new TreeMap<>(CARD_ORDER);
    cards.forEach((card, scales) -> lists.put(card, List.copyOf(scales.values())));
    return lists;
  }
}
