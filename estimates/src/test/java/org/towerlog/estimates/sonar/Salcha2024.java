package org.towerlog.estimates.sonar;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towerlog.testing.Shared;

/** The real sonar season, read plainly from the agency's two tables. */
public final class Salcha2024 {
  static final String FOLDER = "field-data/chena-salcha-2024/";

  private Salcha2024() {}

  public static SonarCounts counts() {
    List<Station> stations = new ArrayList<>();
    List<Recording> recordings = new ArrayList<>();
    for (String name : List.of("Gravel", "Tower")) {
      String station = name.toLowerCase(Locale.ROOT);
      stations.add(new Station(station, SonarType.ARIS, null, null));
      Shared.rows(FOLDER + "sonar/Salcha " + name + " 2024.csv").stream()
          .collect(Collectors.groupingBy(row -> row.get("FileName")))
          .forEach((file, rows) -> recordings.add(recording(station, file, rows)));
    }
    return new SonarCounts(2024, stations, recordings, SonarCounts.USUAL_SHORTEST_MM);
  }

  private static Recording recording(String station, String file, List<Map<String, String>> rows) {
    LocalDate date = LocalDate.parse(file.replaceAll(".*_(\\d{4}-\\d\\d-\\d\\d)_.*", "$1"));
    LocalTime start = LocalTime.parse(rows.get(0).get("StartTime"));
    int end = LocalTime.parse(rows.get(0).get("EndTime")).toSecondOfDay();
    List<Fish> fish =
        rows.stream()
            .filter(row -> row.get("Dir").equals("Up"))
            .map(
                row ->
                    new Fish(
                        date.atTime(LocalTime.parse(row.get("Time"))),
                        (int) Math.round(10 * Double.parseDouble(row.get("Length"))),
                        Direction.UP))
            .toList();
    return new Recording(
        station, date.atTime(start), Math.floorMod(end - start.toSecondOfDay(), 43_200), fish);
  }

  /** The agency's priors. The file's numbers stand in the order in which they are taken here. */
  public static Priors priors() throws IOException {
    String json = Files.readString(Shared.file(FOLDER + "sonar/salcha-priors.json"));
    double[] n =
        Pattern.compile("-?[\\d.]+")
            .matcher(json)
            .results()
            .mapToDouble(m -> Double.parseDouble(m.group()))
            .toArray();
    IntFunction<LengthPrior> lengths =
        k -> new LengthPrior(n[4 * k], n[4 * k + 1], n[4 * k + 2], n[4 * k + 3]);
    return new Priors(
        new SpeciesLengths("chinook", lengths.apply(0), lengths.apply(1)),
        new SpeciesLengths("chum", lengths.apply(2), lengths.apply(3)),
        SpeciesMix.known((int) n[16], n[17], n[18]),
        Calibration.TETHERED);
  }

  static List<MixDay> history(String river) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("d-MMM yyyy", Locale.US);
    return Shared.rows(FOLDER + "history/" + river + "_historic_2024.csv").stream()
        .map(
            row ->
                new MixDay(
                    Integer.parseInt(row.get("year")),
                    LocalDate.parse(row.get("day") + " " + row.get("year"), format),
                    Double.parseDouble(row.get("chinook")),
                    Double.parseDouble(row.get("chum"))))
        .toList();
  }
}
