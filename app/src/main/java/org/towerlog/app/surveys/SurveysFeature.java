package org.towerlog.app.surveys;

import java.util.List;
import org.towerlog.app.cli.Subcommand;
import org.towerlog.app.imports.Importer;
import org.towerlog.app.workspace.Feature;
import org.towerlog.store.Kind;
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
        new Subcommand("composition", CompositionCommand.class));
  }

  @Override
  public List<Importer> importers() {
    return SurveyImporters.all();
  }
}
