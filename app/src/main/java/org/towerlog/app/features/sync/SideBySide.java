package org.towerlog.app.features.sync;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.store.Address;
import org.towerlog.store.Revision;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;
import org.towerlog.ui.review.Pin;
import org.towerlog.ui.sync.ConflictCard;

/** Sets the values of a conflict's claims beside each other, whatever their kind of record. */
final class SideBySide {
  /** A sonar recording has thousands of values; then only the first that differ are shown. */
  private static final int MOST_ROWS = 24;

  private static final ObjectMapper JSON = new ObjectMapper();

  private SideBySide() {}

  static ConflictCard card(
      Site site, Conflicts.Conflict conflict, String device, @Nullable Pin pin) {
    List<Map<String, String>> values = conflict.claims().stream().map(SideBySide::values).toList();
    List<ConflictCard.Row> rows =
        values.stream()
            .flatMap(claim -> claim.keySet().stream())
            .distinct()
            .map(name -> new ConflictCard.Row(name, column(values, name)))
            .filter(row -> row.differs() || !Set.of("Date", "Hour", "Id").contains(row.name()))
            .toList();
    List<ConflictCard.Row> shown =
        rows.size() <= MOST_ROWS
            ? rows
            : rows.stream().filter(ConflictCard.Row::differs).limit(MOST_ROWS).toList();
    Address record = conflict.record();
    return new ConflictCard(
        title(conflict),
        Urls.page(site, "conflicts"),
        record.kind(),
        record.key(),
        conflict.version(),
        conflict.claims().stream()
            .map(claim -> claim(site, claim, origin(claim, conflict, device)))
            .toList(),
        shown,
        rows.stream().filter(ConflictCard.Row::differs).count()
            - shown.stream().filter(ConflictCard.Row::differs).count(),
        pin,
        move(site, conflict));
  }

  private static @Nullable String move(Site site, Conflicts.Conflict conflict) {
    String body = conflict.claims().get(0).body();
    if (body == null || !conflict.record().kind().equals(Count.KIND.name())) {
      return null;
    }
    Count count = Count.KIND.decode(body);
    return Urls.count(site, count.date(), count.hour(), count.section()) + "#move";
  }

  static String title(Conflicts.Conflict conflict) {
    Address record = conflict.record();
    if (record.kind().equals(Site.KIND.name())) {
      return "The site's settings";
    }
    String kind = Words.name(record.kind().replace('-', ' '));
    String period = conflict.period();
    if (!period.contains("-") || !record.key().startsWith(period)) {
      return kind + ": " + record.key();
    }
    LocalDate date = LocalDate.parse(period);
    String rest = record.key().substring(period.length());
    if (record.kind().equals(Count.KIND.name())) {
      rest = rest.replaceFirst("^/(\\d\\d)", "/$1:00");
    }
    return kind + " of " + Words.weekday(date) + " " + date.getYear() + rest.replace("/", ", ");
  }

  /**
   * Where a claim was made, as seen from the given device. Its author may have one name on both.
   * Two claims bear one device's name if its whole disk was cloned, or if 0.1.0 ran on both copies.
   */
  static String origin(Revision claim, Conflicts.Conflict conflict, String device) {
    if (!claim.device().equals(device)) {
      return "another computer";
    }
    return conflict.claims().stream().filter(each -> each.device().equals(device)).count() > 1
        ? "this computer or a copy of it"
        : "this computer";
  }

  private static ConflictCard.Claim claim(Site site, Revision revision, String origin) {
    return new ConflictCard.Claim(
        revision.id(),
        revision.author().name(),
        origin,
        Words.moment(revision.madeAt(), site.zone()),
        Objects.requireNonNullElse(revision.author().reason(), ""),
        revision.body() == null);
  }

  private static List<String> column(List<Map<String, String>> values, String name) {
    return values.stream().map(claim -> claim.getOrDefault(name, "")).toList();
  }

  private static Map<String, String> values(Revision revision) {
    Map<String, String> values = new LinkedHashMap<>();
    try {
      if (revision.body() != null && revision.address().kind().equals(Site.KIND.name())) {
        return SiteSettings.inWords(Site.KIND.decode(revision.body()));
      }
      if (revision.body() != null) {
        flatten("", JSON.readTree(revision.body()), values);
      }
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void flatten(String path, JsonNode node, Map<String, String> into) {
    if (node.isObject()) {
      node.properties().forEach(f -> flatten(path + " " + words(f.getKey()), f.getValue(), into));
    } else if (node.isArray() && (node.size() > 8 || node.path(0).isContainerNode())) {
      for (int i = 0; i < node.size(); i++) {
        flatten(path + " " + (i + 1), node.get(i), into);
      }
    } else {
      String text =
          node.isArray()
              ? node.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "))
              : node.asText("");
      if (!text.isEmpty()) {
        into.put(Words.name(path.strip().replaceFirst("^fish (?=[a-z])", "")), text);
      }
    }
  }

  private static String words(String camelCase) {
    return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
