package org.towerlog.app.features.counts;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.store.tower.Passage;

/**
 * A count as the routes carry it. What a GET returns can be changed and PUT back.
 *
 * @param started when the tally began on the site's clock, such as 14:02:10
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
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String started,
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable String by,
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable String reason) {

  record Fish(@Nullable Integer up, @Nullable Integer down) {}

  static CountJson of(Count count, boolean inConflict, @Nullable CountTimes times) {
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
        times == null || times.parts().size() > 1 ? null : times.parts().get(0).start().toString(),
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

  /** When the count was made, if that is given. */
  Optional<CountTimes> toTimes(Count count) {
    try {
      return Optional.ofNullable(started)
          .map(time -> List.of(new CountTimes.Part(LocalTime.parse(time), count.minutes())))
          .map(parts -> new CountTimes(count.date(), count.hour(), count.section(), parts));
    } catch (DateTimeParseException e) {
      throw new Refused("started", "must be a time of day, such as 14:02 or 14:02:10.");
    }
  }

  private static int number(String field, @Nullable Integer fish) {
    Require.between(field, fish, 0, Passage.MOST);
    return Require.present(field, fish);
  }
}
