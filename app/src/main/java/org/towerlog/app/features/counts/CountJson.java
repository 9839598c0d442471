package org.towerlog.app.features.counts;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/**
 * A count as the routes carry it. What a GET returns can be changed and PUT back.
 *
 * @param by who makes a change, when that is not the observer
 * @param reason why a count that stands is changed
 */
@JsonIgnoreProperties(
    value = {"date", "hour", "in_conflict"},
    allowGetters = true)
record CountJson(
    @Nullable LocalDate date,
    @Nullable Integer hour,
    @Nullable String section,
    @Nullable String observer,
    @Nullable Integer clarity,
    @Nullable Double minutes,
    @Nullable Map<String, @Nullable Fish> fish,
    @Nullable String note,
    @Nullable String missed,
    @Nullable Boolean inConflict,
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable String by,
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable String reason) {

  record Fish(@Nullable Integer up, @Nullable Integer down) {}

  static CountJson of(Count count, boolean inConflict) {
    Map<String, @Nullable Fish> fish = new TreeMap<>();
    count
        .fish()
        .forEach((species, passage) -> fish.put(species, new Fish(passage.up(), passage.down())));
    String section = count.section().isEmpty() ? null : count.section();
    return new CountJson(
        count.date(),
        count.hour(),
        section,
        count.observer(),
        count.clarity(),
        count.minutes(),
        fish,
        count.note(),
        count.missed(),
        inConflict,
        null,
        null);
  }

  Count toCount(Site site, Slot slot) {
    Map<String, Passage> passages = new TreeMap<>();
    if (fish != null) {
      for (Map.Entry<String, @Nullable Fish> given : fish.entrySet()) {
        String field = "fish." + given.getKey();
        String species =
            site.findSpecies(given.getKey())
                .orElseThrow(
                    () ->
                        new Refused(
                            field,
                            "is not a species of this site, which has "
                                + String.join(", ", site.species())
                                + "."));
        Fish both = Require.present(field, given.getValue());
        if (passages.put(
                species,
                new Passage(number(field + ".up", both.up()), number(field + ".down", both.down())))
            != null) {
          throw new Refused(field, "is given twice.");
        }
      }
    }
    return new Count(
        slot.date(),
        slot.hour(),
        slot.section(),
        observer,
        clarity,
        minutes,
        passages,
        note,
        missed);
  }

  private static int number(String field, @Nullable Integer fish) {
    Require.between(field, fish, 0, Passage.MOST);
    return Require.present(field, fish);
  }
}
