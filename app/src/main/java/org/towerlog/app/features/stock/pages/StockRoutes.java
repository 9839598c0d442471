package org.towerlog.app.features.stock.pages;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.towerlog.app.features.stock.inputs.Example;
import org.towerlog.app.features.stock.inputs.StockTable;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Message;
import org.towerlog.ui.stock.StockList;

/** The routes under /stock. Analyses change nothing, so a reader may run them. */
public final class StockRoutes {
  private StockRoutes() {}

  public static void add(Routes routes) {
    routes.get("/stock", StockRoutes::list);
    routes.add(HandlerType.POST, "/stock/files", Access.READ, Uploads::receive);
    routes.get(
        "/stock/{stock}",
        on(visit -> visit.request().redirect(Visit.firstPage(visit.id(), visit.study().stock()))));
    routes.get("/stock/{stock}/data", on(DataPage::show));
    routes.get("/stock/{stock}/broods", on(BroodsPage::show));
    routes.get("/stock/{stock}/goal", on(GoalPage::show));
    routes.get("/stock/{stock}/catch-age", on(CatchAgePage::show));
    routes.get("/stock/{stock}/sensitivity", on(SensitivityPage::show));
    routes.get("/stock/{stock}/tables/{table}", on(Downloads::send));
    routes.get("/stock/{stock}/bootstrap", on(CatchAgePage::progress));
    routes.add(
        HandlerType.POST,
        "/stock/{stock}/bootstrap",
        Access.READ,
        on(CatchAgePage::startBootstrap));
    routes.add(
        HandlerType.GET, "/stock/{stock}/import/{table}", Access.WRITE, on(StockImports::show));
    routes.post("/stock/{stock}/import/{table}", on(StockImports::run));
    routes.post("/stock/{stock}/remove-harvest", on(DataPage::removeHarvest));
    routes.post("/stock/{stock}/shares", on(BroodsPage::keepShares));
    routes.post("/stock/{stock}/adopt", on(Adoption::adopt));
  }

  private static Routes.Action on(Consumer<Visit> action) {
    return request -> action.accept(Visit.of(request));
  }

  private static void list(Request request) {
    List<Link> sites = new ArrayList<>();
    for (Site site : request.workspace().sites()) {
      site.species()
          .forEach(
              species ->
                  sites.add(
                      new Link(
                          site.name() + " " + Words.name(species),
                          "/stock/" + Visit.id(site, species))));
    }
    List<Message> examples =
        Arrays.stream(Example.values())
            .map(
                e ->
                    new Message(
                        e.title(),
                        e.citation(),
                        new Link(
                            e == Example.COPPER ? "catch-at-age" : "a Ricker goal",
                            "/stock/" + e.id())))
            .toList();
    List<FormField> files =
        Arrays.stream(StockTable.values())
            .map(
                table ->
                    FormField.of(FormField.Type.FILE, table.id(), table.title(), table.columns()))
            .toList();
    request.page("Stock", new StockList(sites, examples, files));
  }
}
