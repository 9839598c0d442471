package org.towerlog.app.features.stock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.towerlog.app.Camp;

/**
 * Twenty years of Chinook at a site, on the exact curve R = 6 S exp(-0.0002 S), whose S_MSY is
 * 3,367. Half of a brood returns at age 4 and half at age 5. A quarter of the "mixed" harvest is
 * this stock.
 */
final class SimulatedSite {
  static final double ALPHA = 6;
  private static final int SAMPLED = 400;

  private SimulatedSite() {}

  /** Imports the escapements, carcasses and harvests, as the office would. */
  static void fill(Camp camp, Path dir) throws IOException {
    StringBuilder annual = new StringBuilder("year,estimate,se,minimum\n2020,50,,yes\n");
    StringBuilder carcasses = new StringBuilder("year,sex,age,length\n");
    StringBuilder harvest = new StringBuilder("fishery,year,total\n");
    Map<Integer, Double> returns = new HashMap<>();
    for (int year = 2000; year < 2020; year++) {
      double four = returns.getOrDefault(year - 4, 9000.0) / 2;
      double run = four + returns.getOrDefault(year - 5, 9000.0) / 2;
      long spawners = Math.round(run * (0.15 + 0.1 * (year * 5 % 7)));
      returns.put(year, ALPHA * spawners * Math.exp(-0.0002 * spawners));
      annual.append(year + "," + spawners + "," + spawners / 10 + ",no\n");
      harvest.append("mixed," + year + "," + Math.round(4 * (run - spawners)) + "\n");
      for (int fish = 0; fish < SAMPLED; fish += 2) {
        String rest = fish + 1 < SAMPLED * four / run ? ",1.2,600\n" : ",1.3,750\n";
        carcasses.append(year + ",F" + rest + year + ",M" + rest);
      }
    }
    String site = " --site salcha --species chinook";
    camp.ok("import annual-estimates" + site, Files.writeString(dir.resolve("annual.csv"), annual));
    camp.ok("import carcasses" + site, Files.writeString(dir.resolve("carcasses.csv"), carcasses));
    camp.ok("import harvest" + site, Files.writeString(dir.resolve("harvest.csv"), harvest));
  }
}
