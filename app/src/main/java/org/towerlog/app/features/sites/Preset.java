package org.towerlog.app.features.sites;

import java.util.List;
import java.util.Locale;
import org.towerlog.store.site.CountingHours;
import org.towerlog.store.site.Fill;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Protocol;

/** Ways of counting that a lead will know by name. Each is a start, whose parts can be changed. */
enum Preset {
  STANDARD("Tower, 20 minutes an hour (Chena, Salcha)"),
  TWO_BANKS("Tower, 10 minutes on each bank (Bristol Bay)"),
  NO_NIGHTS("Tower on two banks, no counts before 04:00 (Newhalen)"),
  GULKANA("Tower, 10 minutes, day ends at 16:00 (Gulkana)"),
  SONAR("Sonar only"),
  WEIR("Weir, every fish counted"),
  VIDEO("Video, 20 minutes of each hour reviewed");

  private static final List<String> BANKS = List.of("left", "right");

  private final String label;

  Preset(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As a command takes it. */
  @Override
  public String toString() {
    return code();
  }

  Protocol protocol() {
    return switch (this) {
      case STANDARD -> Protocol.STANDARD;
      case TWO_BANKS -> new Protocol(10, 3, BANKS, 3);
      case NO_NIGHTS ->
          new Protocol(
              10, 3, BANKS, 3, new CountingHours(4, 24), 0, Fill.TIME_OF_DAY, 0, Gear.TOWER);
      case GULKANA ->
          new Protocol(10, 1, List.of(), 4, CountingHours.ALL, 16, Fill.TIME_OF_DAY, 0, Gear.TOWER);
      case SONAR -> with(Gear.SONAR, 20);
      case WEIR -> with(Gear.WEIR, 60);
      case VIDEO -> with(Gear.VIDEO, 20);
    };
  }

  private static Protocol with(Gear gear, int minutes) {
    return new Protocol(minutes, 3, List.of(), 3, CountingHours.ALL, 0, Fill.SHIFT_MEAN, 0, gear);
  }
}
