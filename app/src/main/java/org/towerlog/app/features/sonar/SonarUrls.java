package org.towerlog.app.features.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarRecording;

/** The addresses of the sonar's pages. */
public final class SonarUrls {
  private SonarUrls() {}

  /** One of the tabs, by the end of its path: empty for the coverage, or such as "/setup". */
  public static String tab(Site site, int year, String tab) {
    return Urls.page(site, "sonar") + tab + "?year=" + year;
  }

  public static String compare(Site site, int year, LocalDate date) {
    return tab(site, year, "/compare") + "&date=" + date + "#hours";
  }

  /** An hour's recording if it has one, or else the form for a new one. */
  public static String hour(Site site, String station, LocalDateTime start) {
    return Urls.page(site, "sonar/enter")
        + "?station="
        + station
        + "&date="
        + start.toLocalDate()
        + "&hour="
        + start.getHour();
  }

  public static String recording(Site site, SonarRecording recording) {
    return Urls.page(site, "sonar/recordings/" + recording.key());
  }
}
