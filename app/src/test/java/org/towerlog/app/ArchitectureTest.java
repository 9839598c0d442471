package org.towerlog.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Seasons;

/** The rules of docs/dev/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.towerlog");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("app")
        .definedBy("org.towerlog.app..")
        .layer("estimates")
        .definedBy("org.towerlog.estimates..")
        .layer("store")
        .definedBy("org.towerlog.store..")
        .layer("sync")
        .definedBy("org.towerlog.sync..")
        .layer("ui")
        .definedBy("org.towerlog.ui..")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("estimates")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("store")
        .mayOnlyBeAccessedByLayers("app", "sync")
        .whereLayer("sync")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("ui")
        .mayOnlyBeAccessedByLayers("app")
        .check(PROGRAM);
  }

  @Test
  void eachLayerOfAppUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("server")
        .definedBy("org.towerlog.app", "org.towerlog.app.server..")
        .layer("features")
        .definedBy("org.towerlog.app.features..")
        .layer("escapement")
        .definedBy("org.towerlog.app.escapement..")
        .layer("platform")
        .definedBy("org.towerlog.app.platform..")
        .whereLayer("server")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("features")
        .mayOnlyBeAccessedByLayers("server")
        .whereLayer("escapement")
        .mayOnlyBeAccessedByLayers("server", "features")
        .check(PROGRAM);
  }

  @Test
  void everyClassOfAppButMainIsInALayer() {
    classes()
        .that()
        .resideInAPackage("org.towerlog.app..")
        .and()
        .doNotHaveSimpleName("Main")
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .resideInAnyPackage(
            "..app.server..", "..app.features..", "..app.escapement..", "..app.platform..")
        .check(PROGRAM);
  }

  @Test
  void featuresFormNoCycle() {
    slices().matching("org.towerlog.app.features.(*)..").should().beFreeOfCycles().check(PROGRAM);
  }

  @Test
  void escapementKnowsNoRequestAndNoCommandLine() {
    noClasses()
        .that()
        .resideInAPackage("org.towerlog.app.escapement..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..platform.web..", "..platform.cli..", "io.javalin..", "picocli..")
        .check(PROGRAM);
  }

  @Test
  void whatTheModelsLearnFromDoesNotRestOnTheModels() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..escapement.tower..", "..escapement.sonar..", "..escapement.history..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Seasons.class)
        .check(PROGRAM);
    noClasses()
        .that()
        .resideInAnyPackage("..escapement.tower..", "..escapement.sonar..")
        .or()
        .belongToAnyOf(DirectSeasons.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..escapement.history..")
        .check(PROGRAM);
  }

  @Test
  void estimatesUseCommonsMathAlone() {
    classes()
        .that()
        .resideInAPackage("org.towerlog.estimates..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                "org.towerlog.estimates..",
                "java.lang..",
                "java.util..",
                "java.time..",
                "java.math..",
                "org.apache.commons.math3..",
                "org.jspecify..",
                ""))
        .check(PROGRAM);
  }

  @Test
  void estimatesReadNoClock() {
    noClasses()
        .that()
        .resideInAPackage("org.towerlog.estimates..")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a clock",
                call -> call.getTarget().getName().matches("now|currentTimeMillis|nanoTime")))
        .check(PROGRAM);
  }

  @Test
  void onlySendingAMailLoadsTheMailLibrary() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Smtp(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.mail..", "org.eclipse.angus..")
        .check(PROGRAM);
  }
}
