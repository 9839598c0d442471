package org.towerlog.app.features.sonar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;

/**
 * Made-up text exports. The layouts are reconstructions from programs that read such files; no
 * original was at hand.
 */
public final class Exports {
  private Exports() {}

  /** A 20-minute ARISFish export of 21 July 2025. Each fish is "direction cm time repeats". */
  static String aris(int hour, String editor, String... fish) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < fish.length; i++) {
      String[] part = fish[i].split(" ");
      rows.append(
          String.format(
              "   1 %4d %6d %4s  13.42   1.5  %s  0.0  0.00  0.0  %s  2025-07-21  N 64 d 28.1200 m  W 146 d 55.4000 m  -0.68 -2.81 0.0 Unknown %s 5 %s big 1 near bank\r\n",
              i + 1,
              LocalTime.parse(part[2]).toSecondOfDay() % 3600 * 5,
              part[0],
              part[1],
              part[2],
              i % 2 == 0 ? "Running <-->" : "Milling",
              part[3]));
    }
    return String.format(
        """
        Total Fish      = %d
        Upstream        = 0
        ??              = 0

        Total Frames    = 6000
        Total Time      = 00:19:59
        Expected Time   = 00:20:00
        Editor ID       = %s
        Water Temperature = 12 degC

        *** Manual Marking (Manual Sizing: Q = Quality, N = Repeat Count) ***

        File Total Frame# Dir R (m) Theta L(cm) dR(cm) L/dR Aspect Time Date Latitude Longitude Pan Tilt Roll Species Motion Q N Comment
        ------------------------------------------------------------
        %s
        *** Source File Key ***

        1.  Source File Name: D:\\sonar\\recording.aris
            Source File Date: 07/21/2025
            Source File Start: %02d:00:00
            Source File End: %02d:19:59
        """,
        fish.length, editor, rows, hour, (hour + 11) % 12 + 1);
  }

  static String arisName(int hour, String editor) {
    return "FCe_Test River_2025-07-21_%02d0000_ID_%s.txt".formatted(hour, editor);
  }

  static final String DIDSON =
      """
      Total Fish = 5
      Upstream   = 4
      Sound Speed = 1457
      Total Time    = 00:03:10
      Expected Time = 00:20:00

      *** Manual Marking (Manual Sizing) ***

      File Total Frame# Dir R (m) Theta L(frm) L(cm) T(cm) L/T Aspect Time Date Latitude Longitude Pan Tilt Roll Mark Track
      ----------------------------------------
      1 1 100 Up 5.1 0.2 14 81.5 9.0 9.1 -nan(ind) 14:02:00 2025-07-21 N 00 d 0.00000 m E 000 d 0.00000 m 0 0 0 7 12
      1 2 200 Dn 5.1 0.2 11 -nan(ind) 0.0 0.0 0.0 14:03:00 2025-07-21 N 00 d 0.00000 m E 000 d 0.00000 m 0 0 0
      """;

  static String echotastic(String first, String second) {
    return """
        Version = 2.0
        File Name = D:\\sonar\\2025-07-21_235000.aris
        Total Number Of Marks = 2
        Total Time = 20.0 minutes
        Date = 07/21/2025
        Start Time = 23:50:00

        Sample\tPing\tTime\tRange\tAmplitude\tXAngle\tYAngle\tDirection\tLength\tArea\tOperator
        310\t450\t1.5\t6.2\t40\t0\t0\t1\t%s\t0\tAB
        320\t4500\t15.25\t6.4\t41\t0\t0\t-1\t%s\t0\tAB
        """
        .formatted(first, second);
  }

  /** One sound file of each layout. */
  public static List<String> ofEachLayout() {
    return List.of(
        aris(3, "AB", "Up 80.0 03:05:00 1", "Dn 61.5 03:15:00 2"),
        DIDSON,
        echotastic("0.8", "0.6"),
        "FileName,StartTime,EndTime,Dir,Length,Time\n2025-07-21_030000.aris,03:00:00,03:19:59,Up,80,03:05:00\n",
        "Year,Date,Hour,Data Reviewed,Observer,Time,Direction,Length,Station\n2023,3/14/2023,0,First 30,T1,No Fish,,,a\n2023,3/14/2023,130,Second 30,T1,1:44:02,Downstream,74,a\n,,,,,1:45:00,Up,60,\n",
        "Date,Hour,Minute,Up,Down,Minutes,End\n2017-07-16,16:00,40,5,0,10,\n2017-07-16,16:00,50,NA,NA,,\n2017-07-16,17:00,0,7,1,,17:09:59\n",
        DIDSON.substring(DIDSON.indexOf("***")) + "END\n");
  }

  static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** A whole day's ARISFish exports, with one fish of 80 cm in each hour. */
  static Path day(Path folder) throws IOException {
    for (int hour = 0; hour < 24; hour++) {
      write(
          folder,
          "ARIS_2025_07_21/" + arisName(hour, ""),
          aris(hour, "", "Up 80.0 %02d:05:00 1".formatted(hour)));
    }
    return folder;
  }
}
