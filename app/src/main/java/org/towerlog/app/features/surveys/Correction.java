package org.towerlog.app.features.surveys;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towerlog.app.features.surveys.imports.Rivers;
import org.towerlog.estimates.composition.CarcassBias;
import org.towerlog.estimates.composition.SampleTarget;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.Sampling;

/**
 * The sample target and the correction for carcass bias that are in force for a species at a site.
 *
 * @param published whether the correction is the river's published one, for want of a setting
 */
public record Correction(Sampling sampling, boolean published) {
  /** For Chinook, from Doxey (2004) as given by Matter and Tyers (2020). */
  private static final Map<String, CarcassBias> PUBLISHED =
      Map.of("chena", new CarcassBias(0.708, 0.018), "salcha", new CarcassBias(0.867, 0.030));

  public static Correction of(Records records, Site site, String species) {
    Optional<Stored<Sampling>> set = records.find(Sampling.KIND, site.id(), species);
    if (set.isPresent()) {
      return new Correction(set.get().value(), false);
    }
    CarcassBias bias =
        Stream.of(site.id(), site.name())
            .map(name -> PUBLISHED.get(Rivers.key(name)))
            .filter(found -> found != null && species.equals("chinook"))
            .findFirst()
            .orElse(CarcassBias.NONE);
    return new Correction(
        new Sampling(species, SampleTarget.USUAL, bias.ratio(), bias.variance()),
        !bias.equals(CarcassBias.NONE));
  }

  CarcassBias bias() {
    return new CarcassBias(sampling.ratio(), sampling.variance());
  }

  public boolean applies() {
    return !bias().equals(CarcassBias.NONE);
  }

  public String sentence() {
    if (!applies()) {
      return "No correction for carcass bias is set, so the sample's sex ratio is taken as the run's.";
    }
    return "Carcass surveys find too many females, so their share is multiplied by %s (variance %s), %s."
        .formatted(
            sampling.ratio(),
            sampling.variance(),
            published
                ? "the factor published for this river (Matter and Tyers 2020)"
                : "the factor set for this site");
  }
}
