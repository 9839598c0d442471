package org.towerlog.app.surveys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.cli.Subcommand;
import org.towerlog.app.demo.SimulatedRun;
import org.towerlog.app.imports.Importer;
import org.towerlog.app.web.Request;
import org.towerlog.app.web.Routes;
import org.towerlog.app.web.Urls;
import org.towerlog.app.workspace.Feature;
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
import org.towerlog.ui.kit.Link;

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
    routes.get(surveys + "/composition", CompositionPages::show);
    routes.get(surveys + "/sampling", CompositionPages::sampling);
    routes.post(surveys + "/sampling", CompositionPages::saveSampling);
    routes.get(surveys + "/counts", SurveyPages::list);
    routes.get(surveys + "/boat", SurveyPages::boat);
    routes.post(surveys + "/boat", SurveyPages::saveBoat);
    routes.get(surveys + "/aerial", SurveyPages::aerial);
    routes.post(surveys + "/aerial", SurveyPages::saveAerial);
    routes.get(surveys + "/years", SeriesPages::show);
    routes.get(surveys + "/annual", SeriesPages::annual);
    routes.post(surveys + "/annual", SeriesPages::saveAnnual);
  }

  @Override
  public List<Link> menu(Request request, @Nullable Site site) {
    return site == null ? List.of() : List.of(new Link("Surveys", Urls.page(site, "surveys")));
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
