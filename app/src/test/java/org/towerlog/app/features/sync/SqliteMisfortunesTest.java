package org.towerlog.app.features.sync;

import java.io.IOException;
import java.nio.file.Path;
import org.towerlog.app.server.office.TestOffice;

class SqliteMisfortunesTest extends Misfortunes {
  @Override
  void setUp(TestOffice empty) {}

  @Override
  Path backUp(TestOffice stopped, Path to) throws IOException {
    return Fieldwork.copy(stopped.commands.folder.path(), to);
  }

  @Override
  Path sharing(TestOffice first, Path spare) {
    return first.commands.folder.path();
  }
}
