package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.inputs.Escapements;
import org.towerlog.app.features.stock.inputs.Stock;
import org.towerlog.app.features.stock.inputs.StockTable;
import org.towerlog.app.features.stock.inputs.YearList;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.brood.PairedSonar;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Folded;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** The tables that a stock's analyses start from, and where to add to them. */
final class DataPage {
  private static final String UNKNOWN = "–";

  private final Visit visit;
  private final Stock stock;

  private DataPage(Visit visit) {
    this.visit = visit;
    stock = visit.study().stock();
  }

  static void show(Visit visit) {
    visit.show("data", open -> List.of(), new DataPage(visit)::cards);
  }

  static void removeHarvest(Visit visit) {
    Request request = visit.request();
    Values form = request.form();
    Integer year =
        form.text("year").equalsIgnoreCase("all") ? null : Integer.valueOf(form.whole("year"));
    String done =
        visit
            .requireSite()
            .removeHarvests(request.workspace(), form.text("fishery"), year, request.author());
    request.done(done, visit.path("data"));
  }

  /** A row for each year, with its total and its ages. */
  static DataTable.Builder<Integer> byAge(String caption, String total, FishSeries series) {
    DataTable.Builder<Integer> table =
        DataTable.of(caption, List.copyOf(series.years().keySet()))
            .text("Year", String::valueOf)
            .number(
                total,
                year -> Words.fish(Objects.requireNonNull(series.years().get(year)).total()));
    series
        .ages()
        .forEach(
            age -> table.number("Age " + age, year -> cell(series.at(year, age), Words::fish)));
    return table;
  }

  static String cell(@Nullable Double value, Function<Double, String> words) {
    return value == null ? UNKNOWN : words.apply(value);
  }

  private List<View> cards() {
    List<View> cards = visit.notices(List.of());
    if (!stock.broods().isEmpty()) {
      cards.add(
          card(
              StockTable.BROODS,
              "",
              List.of(
                  DataTable.of("As given", stock.broods())
                      .text("Brood year", b -> String.valueOf(b.broodYear()))
                      .number("Spawners", b -> Words.fish(b.spawners()))
                      .number("Recruits", b -> Words.fish(b.recruits()))
                      .build())));
    }
    cards.add(
        card(
            StockTable.ESCAPEMENT,
            "A goal needs years of escapement, with ages. A dash is a figure that is not known.",
            escapements()));
    cards.add(
        card(
            StockTable.HARVEST,
            "What each fishery took, before any share is applied.",
            harvests()));
    cards.add(
        card(
            StockTable.PAIRED_SONAR,
            "The stock's share of a mixed run is (its count + in-river harvest) / (the mainstem count − the harvest between).",
            pairs()));
    cards.add(
        card(
            StockTable.INDEX,
            "Only the catch-age model needs an index. A survey weighs 100 exp(−grade).",
            index()));
    return cards;
  }

  private Card card(StockTable table, String text, List<View> parts) {
    List<View> all = new ArrayList<>();
    if (parts.isEmpty()) {
      all.add(new Notice(Tone.PLAIN, "This stock has none."));
    }
    if (visit.site() != null && visit.mayWrite()) {
      all.addAll(waysToAdd(table, visit.site().site()));
    }
    all.addAll(parts);
    boolean shipped = !parts.isEmpty() && Visit.example(visit.id()).isPresent();
    return new Card(
        table.id(),
        table.title(),
        text,
        all,
        shipped ? List.of(visit.download("this table", "given-" + table.id())) : List.of());
  }

  private List<View> waysToAdd(StockTable table, Site site) {
    Link surveys = new Link("Go to the site's surveys", Urls.page(site, "surveys"));
    String repeats = "A file adds years, and replaces those that it repeats.";
    return switch (table) {
      case BROODS -> List.of();
      case ESCAPEMENT ->
          List.of(
              new Notice(
                  Tone.PLAIN,
                  "It comes from the site's seasons, annual estimates and aged carcasses.",
                  surveys),
              new Notice(
                  Tone.PLAIN,
                  "For years whose aged fish are not on record, give the composition.",
                  StockImports.ESCAPEMENT_AGES.link(visit)));
      case HARVEST -> List.of(new Notice(Tone.PLAIN, repeats, StockImports.HARVEST.link(visit)));
      case PAIRED_SONAR ->
          List.of(new Notice(Tone.PLAIN, repeats, StockImports.PAIRED_SONAR.link(visit)));
      case INDEX ->
          List.of(new Notice(Tone.PLAIN, "It comes from the site's aerial counts.", surveys));
    };
  }

  private List<View> escapements() {
    Escapements all = stock.escapements();
    return all.isEmpty()
        ? List.of()
        : List.of(
            byAge("Fish by year and total age", "Escapement", all.fish())
                .number("CV", year -> cell(all.cvs().get(year), cv -> Words.number(cv, 2)))
                .number("Females", year -> cell(all.femaleShares().get(year), Words::percent))
                .build());
  }

  private List<View> harvests() {
    List<View> parts = new ArrayList<>();
    Map<String, String> names = new LinkedHashMap<>();
    for (FishSeries fishery : stock.harvests()) {
      names.put(fishery.name(), fishery.name());
      parts.add(
          new Folded(
              fishery.name() + ": " + YearList.of(fishery.years().keySet()),
              byAge("The " + fishery.name() + " harvest", "Total", fishery).build()));
    }
    if (visit.site() != null && visit.mayWrite() && !names.isEmpty()) {
      List<View> fields =
          List.of(
              FormField.choice("fishery", "Fishery", names),
              FormField.of(FormField.Type.TEXT, "year", "Year, or “all”", ""));
      parts.add(
          new Folded(
              "Remove a harvest",
              new ActionForm(visit.path("remove-harvest"), fields, Map.of(), "Remove", false)));
    }
    return parts;
  }

  private List<View> pairs() {
    return stock.pairs().isEmpty()
        ? List.of()
        : List.of(
            DataTable.of(
                    "The mean share is "
                        + Words.number(100 * PairedSonar.meanShare(stock.pairs()), 1)
                        + "%",
                    stock.pairs())
                .text("Year", pair -> String.valueOf(pair.year()))
                .number("Mainstem count", pair -> Words.fish(pair.mainstemCount()))
                .number("Harvest between", pair -> Words.fish(pair.harvestBetween()))
                .number("Stock's count", pair -> Words.fish(pair.stockCount()))
                .number("In-river harvest", pair -> Words.fish(pair.inriverHarvest()))
                .number("Share", pair -> Words.number(100 * pair.share(), 1) + "%")
                .build());
  }

  private List<View> index() {
    return stock.index().isEmpty()
        ? List.of()
        : List.of(
            DataTable.of("Counts and their weights", List.copyOf(stock.index().entrySet()))
                .text("Year", year -> String.valueOf(year.getKey()))
                .number("Index", year -> Words.fish(year.getValue().index()))
                .number("Weight", year -> Words.number(year.getValue().weight(), 1))
                .build());
  }
}
