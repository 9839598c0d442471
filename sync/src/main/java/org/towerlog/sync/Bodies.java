package org.towerlog.sync;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.stream.IntStream;
import org.towerlog.store.Address;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Revision;
import org.towerlog.store.site.Site;

/** Checks that a revision's values cannot trip up a page, a report or a SQL view. */
final class Bodies {
  private static final ObjectMapper STRICT =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(50)
                          .maxTokenCount(400_000)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  /** Within what a double holds, and so within what both databases read as a number. */
  private static final int MOST_DECIMAL_PLACES = 350;

  private Bodies() {}

  /** Reads a JSON object that SQLite and PostgreSQL both accept. */
  static JsonNode parse(String body) {
    try {
      JsonNode values = STRICT.readTree(body);
      if (!values.isObject()) {
        throw new Refused("Its values are not a JSON object.");
      }
      requirePortable(values);
      return values;
    } catch (JsonProcessingException | NumberFormatException e) {
      throw new Refused("Its values are not plain JSON.");
    }
  }

  /** Requires values that the kind accepts as they are written, and that belong where they lie. */
  static <T extends Entry> void requireValid(Kind<T> kind, Revision revision, String body) {
    JsonNode written = parse(body);
    T value = kind.decode(body);
    Address address = revision.address();
    if (!value.key().equals(address.key())
        || !value.period().equals(revision.period())
        || (value instanceof Site site && !site.id().equals(address.site()))) {
      throw new Refused("Its values belong to another record.");
    }
    String canonical = kind.encode(value);
    if (!canonical.equals(body) && !sameTypes(written, parse(canonical))) {
      throw new Refused("One of its values is of the wrong type.");
    }
  }

  /** Java reads "3" and 3.5 as 3, but SQL does not. Fields of other versions are passed over. */
  private static boolean sameTypes(JsonNode written, JsonNode canonical) {
    if (written.isNull() || written.isMissingNode()) {
      return true;
    }
    return written.getNodeType() == canonical.getNodeType()
        && (written.isIntegralNumber() || !canonical.isIntegralNumber())
        && canonical.properties().stream()
            .allMatch(field -> sameTypes(written.path(field.getKey()), field.getValue()))
        && (!canonical.isArray()
            || IntStream.range(0, canonical.size())
                .allMatch(i -> sameTypes(written.path(i), canonical.path(i))));
  }

  private static void requirePortable(JsonNode node) {
    if (node.isTextual()) {
      Require.optionalText("A value", node.textValue(), SyncLimits.BODY);
    } else if (node.isBigDecimal() && Math.abs(node.decimalValue().scale()) > MOST_DECIMAL_PLACES) {
      throw new Refused("One of its numbers is out of range.");
    }
    node.fieldNames().forEachRemaining(name -> Require.optionalText("A name", name, Require.NOTE));
    node.forEach(Bodies::requirePortable);
  }
}
