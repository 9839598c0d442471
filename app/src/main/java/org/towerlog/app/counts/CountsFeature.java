package org.towerlog.app.counts;

/** Tower counts: the tower screen, paper entry, corrections, routes and files. */
public final class CountsFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(Count.KIND, Conditions.KIND);
  }

  @Override
  public List<Kind<?>> evidence() {
    return List.of(Count.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("import tower-sheets", ImportTowerSheetsCommand.class),
        new Subcommand("import counts", ImportCountsCommand.class),
        new Subcommand("export counts", ExportCountsCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    CountsApi.addTo(routes);
  }

  @Override
  public List<Importer> importers() {
    return CountImporters.ALL;
  }
}
