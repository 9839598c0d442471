package org.towerlog.app.features.surveys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.features.surveys.commands.AerialCommand;
import org.towerlog.app.features.surveys.commands.AnnualCommand;
import org.towerlog.app.features.surveys.commands.BoatCommand;
import org.towerlog.app.features.surveys.commands.CompositionCommand;
import org.towerlog.app.features.surveys.commands.EscapementsCommand;
import org.towerlog.app.features.surveys.commands.ListSurveysCommand;
import org.towerlog.app.features.surveys.commands.SamplingCommand;
import org.towerlog.app.features.surveys.imports.ImportAgesCommand;
import org.towerlog.app.features.surveys.imports.ImportAnnualCommand;
import org.towerlog.app.features.surveys.imports.ImportCarcassesCommand;
import org.towerlog.app.features.surveys.imports.SurveyImporters;
import org.towerlog.app.features.surveys.pages.AgePages;
import org.towerlog.app.features.surveys.pages.CarcassPages;
import org.towerlog.app.features.surveys.pages.CarcassSaving;
import org.towerlog.app.features.surveys.pages.CompositionPages;
import org.towerlog.app.features.surveys.pages.SeriesPages;
import org.towerlog.app.features.surveys.pages.SurveyPages;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.store.Edit;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.AerialCount;
import org.towerlog.store.surveys.AnnualEstimate;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.store.surveys.Carcass;
import org.towerlog.store.surveys.CarcassBatch;
import org.towerlog.store.surveys.Sampling;
import org.towerlog.store.surveys.ScaleAge;

/** Carcasses and ages, boat and aerial surveys, and the long series. */
public final class SurveysFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(
        Carcass.KIND,
        CarcassBatch.KIND,
        ScaleAge.KIND,
        Sampling.KIND,
        BoatSurvey.KIND,
        AerialCount.KIND,
        AnnualEstimate.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("import carcasses", ImportCarcassesCommand.class),
        new Subcommand("import ages", ImportAgesCommand.class),
        new Subcommand("import annual-estimates", ImportAnnualCommand.class),
        new Subcommand("composition", CompositionCommand.class),
        new Subcommand("escapements", EscapementsCommand.class),
        new Subcommand("survey list", ListSurveysCommand.class),
        new Subcommand("survey boat", BoatCommand.class),
        new Subcommand("survey aerial", AerialCommand.class),
        new Subcommand("survey annual", AnnualCommand.class),
        new Subcommand("survey sampling", SamplingCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    String surveys = "/sites/{site}/surveys";
    routes.get(surveys, CarcassPages::enter);
    routes.get(surveys + "/carcasses", CarcassPages::list);
    routes.get(surveys + "/carcasses/{id}", CarcassPages::correct);
    routes.post(surveys + "/carcasses", CarcassSaving::post);
    routes.get(surveys + "/ages", AgePages::show);
    routes.post(surveys + "/ages", AgePages::post);
    routes.get(surveys + "/composition", "Composition", Seasons::best, CompositionPages::show);
    routes.get(surveys + "/sampling", CompositionPages::sampling);
    routes.post(surveys + "/sampling", CompositionPages::saveSampling);
    routes.get(surveys + "/counts", SurveyPages::list);
    routes.get(surveys + "/boat", SurveyPages::boat);
    routes.post(surveys + "/boat", SurveyPages::saveBoat);
    routes.get(surveys + "/aerial", SurveyPages::aerial);
    routes.post(surveys + "/aerial", SurveyPages::saveAerial);
    routes.get(
        surveys + "/years",
        "All years",
        (workspace, key) -> LongSeries.escapements(workspace, key.site(), key.species()),
        SeriesPages::show);
    routes.get(surveys + "/annual", SeriesPages::annual);
    routes.post(surveys + "/annual", SeriesPages::saveAnnual);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return Place.Section.DATA.page(4, "Surveys", site, "surveys");
  }

  @Override
  public void simulate(Edit edit, SimulatedRun run) {
    SimulatedSurveys.fill(edit, run);
  }

  @Override
  public List<Importer> importers() {
    return SurveyImporters.all();
  }
}
