package org.towerlog.app.features.surveys.commands;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.pages.SurveyTab;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.BoatSurvey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Store a boat survey's live and dead fish by river mile.")
public final class BoatCommand extends SaveSurveyCommand<BoatSurvey> {
  private static final Pattern MILE =
      Pattern.compile("(\\d{1,4}(?:\\.\\d+)?)=(\\d{1,9})(?::(\\d{1,9}))?");

  @Option(names = "--date", required = true, paramLabel = "DATE", description = "The survey's day.")
  private LocalDate date;

  @Option(
      names = "--mile",
      required = true,
      paramLabel = "MILE=LIVE[:DEAD]",
      description = "One mile's fish, such as 17=420:12. Repeat for each mile.")
  private List<String> miles;

  @Option(names = "--crew", paramLabel = "NAMES", description = "Who counted.")
  private @Nullable String crew;

  @Option(names = "--note", paramLabel = "TEXT", description = "Conditions, or anything else.")
  private @Nullable String note;

  BoatCommand() {
    super(BoatSurvey.KIND);
  }

  @Override
  BoatSurvey value(Workspace workspace, Site at, String fish) {
    return new BoatSurvey(
        SurveyTab.past(workspace, at, date),
        fish,
        miles.stream().map(BoatCommand::mile).toList(),
        crew,
        note);
  }

  private static BoatSurvey.Mile mile(String text) {
    Matcher mile = MILE.matcher(text);
    if (!mile.matches()) {
      throw new Refused(
          "--mile must be written like 17=420:12 (mile=live:dead), not '" + text + "'.");
    }
    return new BoatSurvey.Mile(
        Double.parseDouble(mile.group(1)),
        Integer.parseInt(mile.group(2)),
        mile.group(3) == null ? null : Integer.valueOf(mile.group(3)));
  }
}
