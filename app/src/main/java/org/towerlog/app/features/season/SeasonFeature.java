package org.towerlog.app.features.season;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.store.Kind;
import org.towerlog.store.site.DaySource;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.SonarPreference;

/** Daily estimates and the season's total. */
public final class SeasonFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(SeasonPlan.KIND, DaySource.KIND, SonarPreference.KIND);
  }

  @Override
  public List<Kind<?>> evidence() {
    return List.of(DaySource.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("daily", DailyCommand.class),
        new Subcommand("total", TotalCommand.class),
        new Subcommand("compare", CompareCommand.class),
        new Subcommand("season day", TypeDayCommand.class),
        new Subcommand("season prefer-sonar", PreferSonarCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    routes.get("/api/v1/sites/{site}/daily", SeasonApi::daily);
    routes.get("/api/v1/sites/{site}/total", SeasonApi::total);
    routes.get("/api/v1/sites/{site}/compare", SeasonApi::compare);
    SeasonPages.addTo(routes);
    routes.get(
        "/sites/{site}/season/years",
        "Other years",
        (workspace, key) -> CompareReport.of(workspace, key, null),
        YearsPage::show);
    routes.get("/sites/{site}/season/years.csv", YearsPage::download);
    routes.post("/sites/{site}/season/day", TypedDays::save);
    routes.post("/sites/{site}/season/prefer-sonar", SonarPreferences::save);
    routes.post("/sites/{site}/season/prefer-tower", SonarPreferences::remove);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return Stream.of(
            Place.Section.RUN.page(1, "Days", site, "season"),
            Place.Section.RUN.page(4, "Other years", site, "season/years"))
        .flatMap(List::stream)
        .toList();
  }
}
