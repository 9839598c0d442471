package org.towerlog.app.features.counts.pages;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.features.counts.Slot;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.ui.Words;
import org.towerlog.ui.counts.CountFields;

/** Counts into forms and back, for the grid and the correction page. */
final class CountForms {
  private CountForms() {}

  static CountFields fields(Site site, Slot slot, String name, @Nullable Stored<Count> stored) {
    String label = ProtocolWords.slot(site.protocol(), slot.date(), slot.hour(), slot.section());
    if (stored == null) {
      return new CountFields(
          name,
          label,
          "",
          "",
          "",
          "",
          site.species().stream().map(s -> fish(s, null)).toList(),
          "",
          "");
    }
    Count count = stored.value();
    return new CountFields(
        name,
        label,
        stored.version(),
        Objects.toString(count.observer(), ""),
        Words.plain(count.clarity()),
        Words.plain(count.minutes()),
        site.species().stream().map(s -> fish(s, count.fish().get(s))).toList(),
        oneLine(count.note()),
        oneLine(count.missed()));
  }

  private static CountFields.Fish fish(String species, @Nullable Passage passage) {
    return passage == null
        ? new CountFields.Fish(species, "", "")
        : new CountFields.Fish(
            species, "" + passage.up(), passage.down() == 0 ? "" : "" + passage.down());
  }

  private static String oneLine(@Nullable String text) {
    return text == null ? "" : text.replaceAll("\\R", " ");
  }

  /** Whether the form holds just what it would show for these fields. */
  static boolean untouched(Values form, CountFields shown) {
    Map<String, String> values =
        new HashMap<>(
            Map.of(
                "clarity",
                shown.clarity(),
                "minutes",
                shown.minutes(),
                "note",
                shown.note(),
                "missed",
                shown.missed()));
    for (CountFields.Fish fish : shown.fish()) {
      values.put(fish.species() + ".up", fish.up());
      values.put(fish.species() + ".down", fish.down());
    }
    return values.entrySet().stream()
        .allMatch(
            field -> field.getValue().equals(Objects.toString(form.optional(field.getKey()), "")));
  }

  /**
   * The count in a form. Under usable water a blank is refused rather than read as zero.
   *
   * @param before the count that stands. What it holds for species that the form leaves out is
   *     kept.
   */
  static Count read(
      Values form, Site site, Slot slot, @Nullable String observer, @Nullable Count before) {
    Integer clarity = form.optionalWhole("clarity");
    Require.between("clarity", clarity, 1, 5);
    boolean seen =
        !form.has("missed") && (clarity == null || clarity <= site.protocol().usableClarity());
    Map<String, Passage> fish = new TreeMap<>(before == null ? Map.of() : before.fish());
    for (String species : site.species()) {
      Integer up = form.optionalWhole(species + ".up");
      Integer down = form.optionalWhole(species + ".down");
      boolean neverCounted =
          before != null && !before.fish().isEmpty() && !before.fish().containsKey(species);
      if (up == null && (down != null || (seen && !neverCounted))) {
        throw Refused.about(
            species + ".up",
            Words.name(species)
                + " up needs a number. Type 0 if none were seen, or say why no count was made.");
      }
      Require.between(species + ".up", up, -Passage.MOST, Passage.MOST);
      Require.between(species + ".down", down, -Passage.MOST, Passage.MOST);
      fish.remove(species);
      if (up != null) {
        // Crews write -1 for one fish down, in either box.
        int fell = Math.abs(Objects.requireNonNullElse(down, 0)) + Math.max(-up, 0);
        fish.put(species, new Passage(Math.max(up, 0), fell));
      }
    }
    return new Count(
        slot.date(),
        slot.hour(),
        slot.section(),
        observer,
        clarity,
        form.optionalDecimal("minutes"),
        fish,
        form.optional("note"),
        form.optional("missed"));
  }
}
