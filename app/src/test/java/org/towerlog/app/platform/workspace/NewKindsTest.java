package org.towerlog.app.platform.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.app.server.Features;
import org.towerlog.store.Author;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Migrations;

/** What adding a kind of record, or a script, takes. */
class NewKindsTest {
  record BearSighting(LocalDate date, int adultBears) implements Entry {
    static final Kind<BearSighting> KIND = new Kind<>("bear-sighting", BearSighting.class);

    @Override
    public String key() {
      return period();
    }

    @Override
    public String period() {
      return date.toString();
    }
  }

  @Test
  void aKindThatAFeatureListsHasItsViewInADatabaseMadeWithoutIt(@TempDir Path folder) {
    try (Camp camp = new Camp(folder).withSalcha()) {
      Feature bears =
          new Feature() {
            @Override
            public List<Kind<?>> kinds() {
              return List.of(BearSighting.KIND);
            }
          };
      try (Workspace later =
          new Workspace(camp.folder, camp.clock, Workspace.Role.CAMP, List.of(bears))) {
        BearSighting seen = new BearSighting(LocalDate.of(2024, 7, 5), 3);
        later
            .store()
            .edit(Author.typed("AB", null), edit -> edit.put(BearSighting.KIND, "salcha", seen));
        String query = "SELECT site || ' ' || date || ' ' || adult_bears FROM record_bear_sighting";
        List<String> rows =
            later.store().database().read(sql -> sql.list(query, row -> row.getString(1)));
        assertThat(rows).containsExactly("salcha 2024-07-05 3");
      }
    }
  }

  @Test
  void everyKindInTheProgramIsListedByAFeature() throws ReflectiveOperationException {
    List<Object> declared = new ArrayList<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.towerlog.store")) {
      if (type.isAssignableTo(Entry.class) && type.tryGetField("KIND").isPresent()) {
        declared.add(type.reflect().getField("KIND").get(null));
      }
    }
    assertThat(Features.ALL.stream().<Object>flatMap(feature -> feature.kinds().stream()))
        .containsAll(declared)
        .doesNotHaveDuplicates();
    assertThat(declared).hasSizeGreaterThan(27);
  }

  /** Only a higher format makes a database that exists run a script. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqlite-schema/src/main/resources/org/towerlog/store/sqlite",
        "sync/src/main/resources/org/towerlog/sync/postgres"
      })
  void theFormatIsThatOfTheLatestScript(String scripts) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("towerlog.root"), scripts))) {
      assertThat(
              files
                  .mapToInt(
                      file -> Integer.parseInt(file.getFileName().toString().split("[V_]")[1]))
                  .max())
          .hasValue(Migrations.FORMAT);
    }
  }
}
