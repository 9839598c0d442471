package org.towerlog.app.features.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.app.platform.changes.Shift;
import org.towerlog.store.Address;
import org.towerlog.store.Refused;
import org.towerlog.store.State;
import org.towerlog.store.sonar.SpeciesHistory;

/**
 * Renames a species within one record's JSON, so that fields of later releases stay. A name stands
 * in a field called {@code species}, or is a key of {@code fish}, {@code goals} or a day's history.
 */
record SpeciesNames(Address record, String from, String to) {
  State rename(State state) {
    if (state.body() == null || !state.body().contains('"' + from + '"')) {
      return state;
    }
    ObjectNode values = Shift.parse(state.body());
    JsonNode species = values.path("species");
    if ((species.isMissingNode() ? values.path("accepted") : species) instanceof ArrayNode list) {
      List<String> names =
          list.valueStream()
              .map(JsonNode::asText)
              .map(n -> n.equals(from) ? to : n)
              .distinct()
              .toList();
      list.removeAll();
      names.forEach(list::add);
    } else if (species.asText().equals(from)) {
      values.put("species", to);
    }
    renameKey(values.path("fish"));
    renameKey(values.path("totals"));
    JsonNode goals = values.path("goals");
    if (goals instanceof ObjectNode both && both.has(to)) {
      both.remove(from);
    }
    renameKey(goals);
    if (record.kind().equals(SpeciesHistory.KIND.name())) {
      values.path("days").forEach(this::renameKey);
    }
    return values.equals(Shift.parse(state.body()))
        ? state
        : new State(state.period(), values.toString(), state.imported());
  }

  /** Keys stay in order, since equal values must give equal text. */
  private void renameKey(JsonNode node) {
    if (node instanceof ObjectNode bySpecies && bySpecies.has(from)) {
      Map<String, JsonNode> sorted = new TreeMap<>();
      JsonNode fish = bySpecies.remove(from);
      bySpecies.properties().forEach(one -> sorted.put(one.getKey(), one.getValue()));
      sorted.merge(to, fish, this::either);
      bySpecies.removeAll().setAll(sorted);
    }
  }

  /** Fish under both names may be the same fish or different ones, and only a person can say. */
  private JsonNode either(JsonNode a, JsonNode b) {
    if (!isZero(a) && !isZero(b)) {
      throw new Refused(
          "Nothing was renamed, because %s has fish under both %s and %s. Correct it first."
              .formatted(RecordWords.name(record), from, to));
    }
    return isZero(b) ? a : b;
  }

  private static boolean isZero(JsonNode fish) {
    return fish.isObject()
        ? fish.valueStream().allMatch(SpeciesNames::isZero)
        : fish.asDouble() == 0;
  }
}
