package org.towerlog.app.platform.web;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.javalin.http.BadRequestResponse;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/** The JSON of the routes: names in snake case, and nothing guessed on the way in. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .build();

  private Json() {}

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a request's body. A refusal names the field at fault. */
  public static <T> T read(byte[] body, Class<T> type) throws IOException {
    try {
      return Require.present("A JSON object", MAPPER.readValue(body, type));
    } catch (UnrecognizedPropertyException e) {
      throw new Refused(field(e), "is not a field that Towerlog knows.");
    } catch (JsonProcessingException e) {
      if (e instanceof MismatchedInputException mismatch && !mismatch.getPath().isEmpty()) {
        throw new Refused(field(mismatch), "must be " + expected(mismatch.getTargetType()) + ".");
      }
      String where =
          e instanceof JsonMappingException m && !m.getPath().isEmpty() ? " in " + field(m) : "";
      String at =
          e.getLocation() == null
              ? ""
              : " at line %s, column %s"
                  .formatted(e.getLocation().getLineNr(), e.getLocation().getColumnNr());
      throw new BadRequestResponse(
          "The body is not a valid JSON object: it goes wrong" + where + at + ".");
    } catch (CharConversionException e) {
      throw new BadRequestResponse("The body is not JSON in UTF-8.");
    }
  }

  private static String field(JsonMappingException e) {
    return e.getPath().stream()
        .map(step -> Objects.requireNonNullElse(step.getFieldName(), "" + step.getIndex()))
        .collect(Collectors.joining("."));
  }

  private static String expected(@Nullable Class<?> type) {
    if (type == Integer.class || type == int.class) {
      return "a whole number";
    }
    if (type == Double.class) {
      return "a number";
    }
    return type == String.class ? "text" : "of another type";
  }
}
