package org.towerlog.app.features.stock.pages;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.features.stock.inputs.Example;
import org.towerlog.app.features.stock.inputs.SiteRecords;
import org.towerlog.app.features.stock.inputs.SiteStock;
import org.towerlog.app.features.stock.inputs.Stock;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tabs;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.stock.StockPage;

/**
 * A request about one stock.
 *
 * @param id the stock in the address: {@code salcha.chinook} for a site's, an example's name, or
 *     {@code files-...}
 * @param site null unless the stock is a site's
 */
record Visit(Request request, String id, Study study, @Nullable SiteRecords site) {

  static Visit of(Request request) {
    String id = request.path().text("stock");
    Workspace workspace = request.workspace();
    if (id.contains(".")) {
      SiteRecords records = records(workspace, id);
      return new Visit(
          request,
          id,
          Study.of(SiteStock.of(workspace, records.site(), records.species()), request.query()),
          records);
    }
    Stock stock = example(id).map(Example::stock).orElseGet(() -> Uploads.of(workspace).get(id));
    return new Visit(request, id, Study.of(stock, request.query()), null);
  }

  static Optional<Example> example(String id) {
    return Arrays.stream(Example.values()).filter(example -> example.id().equals(id)).findFirst();
  }

  static String id(Site site, String species) {
    return site.id() + "." + species;
  }

  static SiteRecords records(Workspace workspace, String id) {
    String[] parts = id.split("\\.", 2);
    Site site = workspace.site(parts[0]);
    return new SiteRecords(site, site.requireSpecies(parts[parts.length - 1]));
  }

  /** The page that best suits what a stock has. */
  static String firstPage(String id, Stock stock) {
    boolean counted = !stock.broods().isEmpty() || !stock.escapements().fish().ages().isEmpty();
    return "/stock/"
        + id
        + (counted
            ? "/goal"
            : stock.index().isEmpty() || stock.harvests().isEmpty() ? "/data" : "/catch-age");
  }

  SiteRecords requireSite() {
    if (site == null) {
      throw new Refused("Only a site's stock has stored records to change.");
    }
    return site;
  }

  boolean mayWrite() {
    return request.visitor().may(Access.WRITE);
  }

  /** The choices in the address. */
  Map<String, String> asked() {
    Map<String, String> asked = new TreeMap<>();
    for (String name : request.http().queryParamMap().keySet()) {
      asked.compute(name, (n, none) -> request.query().optional(name));
    }
    return asked;
  }

  String path(String page) {
    return "/stock/" + id + "/" + page;
  }

  /** One of the stock's pages, with the same choices. */
  String url(String page) {
    return url(page, asked());
  }

  /** One of the stock's pages, with one choice changed. */
  String url(String page, String name, Object value) {
    Map<String, String> asked = asked();
    asked.put(name, value.toString());
    return url(page, asked);
  }

  Link download(String label, String table) {
    return new Link(label, url("tables/" + table));
  }

  /**
   * Shows a page. When the analysis cannot be done, the reason stands in its place, under the
   * choices.
   */
  void show(String page, Function<Boolean, List<View>> choices, Supplier<List<View>> results) {
    List<View> shown;
    boolean failed = false;
    try {
      shown = results.get();
    } catch (CannotEstimate | Refused e) {
      failed = true;
      shown =
          List.of(
              new Notice(
                  Tone.WARN,
                  Words.name(String.valueOf(e.getMessage())),
                  new Link("See this stock's data", url("data"))));
    }
    List<View> parts = new ArrayList<>(choices.apply(failed && !asked().isEmpty()));
    parts.addAll(shown);
    List<Link> tabs =
        Stream.of("Data", "Broods", "Goal", "Catch-age", "Sensitivity")
            .map(
                name ->
                    new Link(name, url(name.toLowerCase(Locale.ROOT)), name.equalsIgnoreCase(page)))
            .toList();
    Stock stock = study.stock();
    request.page(
        Words.name(page) + " · " + stock.name(),
        new StockPage(
            stock.name(),
            (example(id).isPresent() ? "A worked example from " : "") + stock.source(),
            new Tabs("Analysis", tabs),
            parts));
  }

  /** The stock's notes and an analysis's cautions. */
  List<View> notices(List<String> cautions) {
    List<View> notices = new ArrayList<>();
    study.stock().notes().forEach(note -> notices.add(new Notice(Tone.PLAIN, note)));
    cautions.forEach(caution -> notices.add(new Notice(Tone.WARN, caution)));
    return notices;
  }

  private String url(String page, Map<String, String> choices) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    choices.forEach(
        (name, value) ->
            query.add(
                URLEncoder.encode(name, StandardCharsets.UTF_8)
                    + "="
                    + URLEncoder.encode(value, StandardCharsets.UTF_8)));
    return path(page) + query;
  }
}
