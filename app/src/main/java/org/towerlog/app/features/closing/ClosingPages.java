package org.towerlog.app.features.closing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.store.site.SeasonClosing;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.season.CardsPage;

/** The page on which a lead or a biologist closes a season, or reopens it. */
final class ClosingPages {
  private static final String ACCEPT = "accept.";

  private ClosingPages() {}

  static void show(Request request) {
    Closing closing = closing(request);
    Optional<SeasonClosing> closed =
        Closings.find(closing.workspace(), closing.site(), closing.year());
    String title =
        (closed.isPresent() ? "The %s season is closed" : "Close the %s season")
            .formatted(closing.year());
    if (request.postponed(title, closing::seasons)) {
      return;
    }
    List<View> cards = new ArrayList<>();
    if (closing.hasRecords() || closed.isPresent()) {
      cards.add(
          new Card(
              "The figures",
              closing.seasons().stream()
                  .<View>map(season -> SeasonFigures.verdict(season.verdict()))
                  .toList(),
              closed.isEmpty()
                  ? List.of()
                  : List.of(
                      new Link(
                          "Get the report",
                          Urls.page(closing.site(), "reports?year=" + closing.year())))));
      cards.add(new Card("Checklist", List.copyOf(Checklist.of(closing))));
      if (request.visitor().may(Access.WRITE)) {
        cards.add(
            closed
                .map(record -> reopenCard(request, closing, record))
                .orElseGet(() -> closeCard(request, closing)));
      }
    } else {
      cards.add(
          new Card("Nothing to close", List.of(new Paragraph("This season has no counts yet."))));
    }
    request.page(
        title,
        new CardsPage(
            title, Pickers.year(closing.workspace(), closing.site(), closing.year()), cards));
  }

  private static Card closeCard(Request request, Closing closing) {
    List<View> fields = new ArrayList<>();
    List<String> acceptable = closing.acceptable();
    for (String species : acceptable) {
      fields.add(
          FormField.of(
              FormField.Type.CHECKBOX,
              ACCEPT + species,
              "Accept the " + Words.name(species) + " total as the whole run",
              ""));
    }
    if (!acceptable.isEmpty()) {
      fields.add(FormField.of(FormField.Type.TEXT, "reason", "Reason, if you accept one", ""));
    }
    fields.add(LeadPin.field(request));
    String text =
        "Closing says that counting is over. No record is locked, and you can reopen it."
            + (acceptable.isEmpty()
                ? ""
                : " A total that misses an end of the run stays a minimum unless you accept it. Once accepted, it can be called below its goal.");
    return new Card(
        null,
        "Close",
        text,
        List.of(new ActionForm(url(closing, "close"), fields, Map.of(), "Close the season", true)),
        List.of(),
        List.of());
  }

  private static Card reopenCard(Request request, Closing closing, SeasonClosing record) {
    String text =
        "%s closed it on %s. Reopen it to count on, or to change what was accepted."
            .formatted(record.lead(), Words.fullDate(record.date()));
    return new Card(
        null,
        "Reopen",
        text,
        List.of(
            new ActionForm(
                url(closing, "reopen"),
                List.of(LeadPin.field(request)),
                Map.of(),
                "Reopen the season",
                false)),
        List.of(),
        List.of());
  }

  static void close(Request request) {
    Closing closing = closing(request);
    List<String> accepted =
        closing.site().species().stream()
            .filter(species -> request.form().has(ACCEPT + species))
            .toList();
    SeasonClosing record = closing.prepare(request.author(), accepted);
    LeadPin.require(request);
    closing.close(request.author(), record);
    request.done("The season is closed.", url(closing, "close"));
  }

  static void reopen(Request request) {
    Closing closing = closing(request);
    LeadPin.require(request);
    closing.reopen(request.author());
    request.done("The season is open again.", url(closing, "close"));
  }

  private static Closing closing(Request request) {
    return new Closing(request.workspace(), request.site().in(request.year()), request.year());
  }

  private static String url(Closing closing, String action) {
    return Urls.page(closing.site(), "season/" + action + "?year=" + closing.year());
  }
}
