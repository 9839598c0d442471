package org.towerlog.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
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
}
