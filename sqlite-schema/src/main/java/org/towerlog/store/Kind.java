package org.towerlog.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A kind of record: its stored name, which never changes, and the type of its values. */
public record Kind<T extends Entry>(String name, Class<T> type) {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build();

  /** The values as JSON. Equal values give equal text, which is how conflicts are told. */
  public String encode(T value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The values as JSON, with the fields that a later release put in the body that they replace. A
   * correction made here then loses nothing that was entered there.
   */
  String encodeOver(T value, @Nullable String replaced) {
    String body = encode(value);
    if (replaced == null || replaced.equals(body)) {
      return body;
    }
    try {
      String known = encode(decode(replaced));
      if (known.equals(body)) {
        return replaced;
      }
      if (known.equals(replaced)) {
        return body;
      }
      JsonNode merged = JSON.readTree(body);
      carry(JSON.readTree(replaced), JSON.readTree(known), merged);
      return JSON.writeValueAsString(merged);
    } catch (Refused | JsonProcessingException unreadable) {
      return body;
    }
  }

  /**
   * Copies what {@code whole} has and {@code known} lacks. A list's item keeps it while unchanged.
   */
  private static void carry(JsonNode whole, JsonNode known, JsonNode into) {
    if (into instanceof ObjectNode object) {
      for (Map.Entry<String, JsonNode> field : whole.properties()) {
        String name = field.getKey();
        if (!known.has(name)) {
          object.putIfAbsent(name, field.getValue());
        } else if (object.has(name)) {
          carry(field.getValue(), known.get(name), object.get(name));
        }
      }
    } else if (into instanceof ArrayNode items && whole.size() == known.size()) {
      Map<JsonNode, Deque<JsonNode>> earlier = new HashMap<>();
      for (int i = 0; i < known.size(); i++) {
        earlier.computeIfAbsent(known.get(i), item -> new ArrayDeque<>()).add(whole.get(i));
      }
      for (int i = 0; i < items.size(); i++) {
        Deque<JsonNode> same = earlier.get(items.get(i));
        if (same != null && !same.isEmpty()) {
          items.set(i, same.remove());
        }
      }
    }
  }

  /** The values in a revision's body. Fields that a later version added are passed over. */
  public T decode(String body) {
    try {
      return Require.present("The body", JSON.readValue(body, type));
    } catch (JsonProcessingException e) {
      String cause = e.getCause() instanceof Refused r ? r.getMessage() : e.getOriginalMessage();
      throw new Refused("A " + name + " record cannot be read: " + cause);
    }
  }
}
