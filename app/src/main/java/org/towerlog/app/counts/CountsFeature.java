package org.towerlog.app.counts;

import java.util.List;
import org.towerlog.app.workspace.Feature;
import org.towerlog.store.Kind;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.Count;

/** Tower counts. */
public final class CountsFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(Count.KIND, Conditions.KIND);
  }

  @Override
  public List<Kind<?>> evidence() {
    return List.of(Count.KIND);
  }
}
