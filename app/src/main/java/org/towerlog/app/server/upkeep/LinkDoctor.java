package org.towerlog.app.server.upkeep;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.sync.OfficeLink;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.Devices;
import org.towerlog.ui.Words;

/** Checks the link to the office, and the clock against the office's and against the records. */
final class LinkDoctor {
  private static final Duration TIMEOUT = Duration.ofSeconds(15);
  private static final Duration SLACK = Duration.ofMinutes(5);

  private final Workspace workspace;
  private @Nullable Duration aheadOfOffice;

  LinkDoctor(Workspace workspace) {
    this.workspace = workspace;
  }

  Diagnosis office() {
    OfficeLink link = OfficeLink.of(workspace);
    String standing = link.status().sentence(workspace.clock().instant());
    if (link.url().isEmpty()) {
      return isOffice()
          ? Diagnosis.ok("This is an office's folder.")
          : Diagnosis.warning("No address is set. " + standing);
    }
    try {
      Instant officeTime = link.test(TIMEOUT).officeTime();
      aheadOfOffice = Duration.between(officeTime, workspace.clock().instant());
      return Diagnosis.ok(link.url().get() + " answers, and takes the token. " + standing);
    } catch (Refused e) {
      return Diagnosis.failed(e.getMessage() + " " + standing);
    }
  }

  /** Call it after {@link #office}, which reads the office's clock. */
  Diagnosis clock() {
    Instant now = workspace.clock().instant();
    ZoneId zone =
        workspace.sites().stream().findFirst().map(Site::zone).orElse(ZoneId.systemDefault());
    String time =
        "It is %s in %s."
            .formatted(
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").format(now.atZone(zone)), zone);
    if (aheadOfOffice != null) {
      return aheadOfOffice.abs().compareTo(SLACK) <= 0
          ? Diagnosis.ok(time + " The office's clock agrees.")
          : Diagnosis.failed(
              "%s That is %s %s the office's clock."
                  .formatted(
                      time,
                      span(aheadOfOffice),
                      aheadOfOffice.isNegative() ? "behind" : "ahead of"));
    }
    Duration sinceLast = Duration.between(lastChange().orElse(now), now);
    return sinceLast.plus(SLACK).isNegative()
        ? Diagnosis.failed(
            "%s That is %s before the last change made here.".formatted(time, span(sinceLast)))
        : Diagnosis.ok(time + " Compare that with a watch.");
  }

  private Optional<Instant> lastChange() {
    String query = "SELECT made_at FROM revision WHERE device = ? ORDER BY seq DESC LIMIT 1";
    String device = workspace.store().device();
    return workspace
        .store()
        .database()
        .read(sql -> sql.first(query, row -> Instant.parse(row.getString(1)), device));
  }

  private boolean isOffice() {
    return !new Devices(workspace.store().database(), workspace.clock()).all().isEmpty();
  }

  private static String span(Duration signed) {
    Duration span = signed.abs();
    if (span.toDays() >= 2) {
      return Words.count(span.toDays(), "day");
    }
    return span.toHours() >= 2
        ? Words.count(span.toHours(), "hour")
        : Words.count(span.toMinutes(), "minute");
  }
}
