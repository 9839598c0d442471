package org.towerlog.app.features.surveys;

import org.jspecify.annotations.Nullable;

/** The lengths, mid-eye to fork in mm, outside which a fish of a species is worth a second look. */
public record UsualLengths(int shortest, int longest) {
  public static UsualLengths of(String species) {
    return switch (species) {
      case "chinook" -> new UsualLengths(300, 1150);
      case "chum" -> new UsualLengths(420, 800);
      case "coho" -> new UsualLengths(350, 750);
      case "sockeye" -> new UsualLengths(320, 720);
      case "pink" -> new UsualLengths(300, 620);
      default -> new UsualLengths(250, 1200);
    };
  }

  public boolean holds(@Nullable Integer lengthMm) {
    return lengthMm == null || (lengthMm >= shortest && lengthMm <= longest);
  }
}
