package org.towerlog.app.escapement.sonar;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.towerlog.estimates.sonar.Calibration;
import org.towerlog.estimates.sonar.LengthPrior;
import org.towerlog.estimates.sonar.Priors;
import org.towerlog.estimates.sonar.SpeciesLengths;
import org.towerlog.estimates.sonar.SpeciesMix;
import org.towerlog.store.Refused;

/** Priors as JSON, in the layout that docs/methods/sonar.md shows. */
public final class PriorsFile {
  private static final ObjectMapper JSON = new ObjectMapper();

  private PriorsFile() {}

  /** Reads priors. The mix's species comes first. A refusal starts with the name given. */
  public static Priors parse(String name, String text) {
    try {
      return priors(JSON.readTree(text));
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new Refused(name + ", line " + line + ": this is not valid JSON.");
    } catch (IllegalArgumentException e) {
      throw new Refused(name + ": " + e.getMessage() + ".");
    }
  }

  /**
   * The text that {@link #parse} reads back as these priors, but for a calibration of their own.
   */
  public static String write(Priors priors) {
    ObjectNode root = JSON.createObjectNode();
    ArrayNode lengths = root.putArray("lengths");
    for (SpeciesLengths species : List.of(priors.first(), priors.second())) {
      write(
          lengths.addObject().put("species", species.species()).put("sex", "male"), species.male());
      write(
          lengths.addObject().put("species", species.species()).put("sex", "female"),
          species.female());
    }
    SpeciesMix mix = priors.mix();
    root.putObject("mix")
        .put("species", priors.first().species())
        .put("centre_day_of_year", mix.centreDay())
        .put("intercept", mix.intercept())
        .put("slope", mix.slope())
        .put("intercept_se", mix.interceptSe())
        .put("slope_se", mix.slopeSe())
        .put("correlation", mix.correlation());
    return root.toPrettyString();
  }

  private static void write(ObjectNode row, LengthPrior prior) {
    row.put("mean_mm", prior.mean())
        .put("mean_se", prior.meanSe())
        .put("sd_mm", prior.sd())
        .put("sd_se", prior.sdSe());
  }

  private static Priors priors(JsonNode root) {
    JsonNode mix = root.path("mix");
    Set<String> species = new LinkedHashSet<>(List.of(word(mix, "mix", "species")));
    root.path("lengths").forEach(row -> species.add(word(row, "lengths", "species")));
    if (species.size() != 2) {
      throw new IllegalArgumentException(
          "it must give lengths for exactly two species, not " + species);
    }
    List<SpeciesLengths> lengths =
        species.stream()
            .map(
                one ->
                    new SpeciesLengths(
                        one, lengths(root, one, "male"), lengths(root, one, "female")))
            .toList();
    SpeciesMix line =
        new SpeciesMix(
            (int) number(mix, "mix", "centre_day_of_year"),
            number(mix, "mix", "intercept"),
            number(mix, "mix", "slope"),
            optional(mix, "intercept_se"),
            optional(mix, "slope_se"),
            optional(mix, "correlation"));
    return new Priors(lengths.get(0), lengths.get(1), line, calibration(root.path("tethered")));
  }

  private static LengthPrior lengths(JsonNode root, String species, String sex) {
    String what = species + " " + sex;
    List<JsonNode> rows =
        StreamSupport.stream(root.path("lengths").spliterator(), false)
            .filter(
                row ->
                    word(row, "lengths", "species").equals(species)
                        && word(row, "lengths", "sex").equals(sex))
            .toList();
    if (rows.size() != 1) {
      throw new IllegalArgumentException(
          "\"lengths\" must have one entry for " + what + ", not " + rows.size());
    }
    JsonNode row = rows.get(0);
    double mean = number(row, what, "mean_mm");
    if (mean < 150 || mean > 2000) {
      throw new IllegalArgumentException(
          what + " has a mean of " + mean + ", which cannot be in mm");
    }
    return new LengthPrior(
        mean, number(row, what, "mean_se"), number(row, what, "sd_mm"), number(row, what, "sd_se"));
  }

  private static Calibration calibration(JsonNode tethered) {
    Function<String, double[]> column =
        key ->
            StreamSupport.stream(tethered.spliterator(), false)
                .mapToDouble(fish -> number(fish, "tethered", key))
                .toArray();
    return tethered.isMissingNode()
        ? Calibration.TETHERED
        : Calibration.of(column.apply("true_length_mm"), column.apply("sonar_length_mm"));
  }

  private static String word(JsonNode node, String what, String key) {
    if (!node.path(key).isTextual()) {
      throw new IllegalArgumentException("\"" + what + "\" needs the text \"" + key + "\"");
    }
    String word = node.path(key).asText().strip().toLowerCase(Locale.ROOT);
    return word.equals("king") ? "chinook" : word;
  }

  private static double number(JsonNode node, String what, String key) {
    if (!node.path(key).isNumber()) {
      throw new IllegalArgumentException("\"" + what + "\" needs the number \"" + key + "\"");
    }
    return node.path(key).asDouble();
  }

  private static double optional(JsonNode mix, String key) {
    return mix.has(key) ? number(mix, "mix", key) : 0;
  }
}
