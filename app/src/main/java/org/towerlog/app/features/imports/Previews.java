package org.towerlog.app.features.imports;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Answers;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.TableQuestion;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.imports.ColumnQuestion;
import org.towerlog.ui.imports.FileCard;
import org.towerlog.ui.imports.ImportPreview;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;

/**
 * Builds what the page shows of a drop. Every answer goes back into it, as the server keeps none.
 */
record Previews(Upload upload, Drop drop) {
  /** With more files than this, each no longer has a choice of its own. */
  private static final int FILES_WITH_A_CHOICE = 40;

  private static final int FILES_LISTED = 500;
  private static final List<FormField> READING =
      List.of(
          FormField.choice("dates", "Order in dates", dateOrders()),
          Importer.choice("decimal", "Decimal mark", List.of("point", "comma")),
          FormField.of(FormField.Type.TEXT, "encoding", "Encoding", ""),
          FormField.of(FormField.Type.TEXT, "tab", "Workbook tab", ""));

  /** These stay empty: each adds an answer, as to correct one that the site remembers. */
  private static final List<FormField> ONE_MORE =
      List.of(
          FormField.of(FormField.Type.TEXT, "map", "Name a column", "Such as date=When"),
          FormField.of(FormField.Type.TEXT, "code", "Explain a code", "Such as Sex:1=male"),
          FormField.of(FormField.Type.TEXT, "only", "Take only some rows", "Such as Run=Late"));

  private static final FormField SKIP =
      FormField.of(FormField.Type.CHECKBOX, "skip", "Leave this out", "");

  /** The preview; or, given the summary of what was stored, the result. */
  ImportPreview of(@Nullable Summary stored) {
    List<Part> taken = drop.taken();
    List<Part> shown = new ArrayList<>(stored == null ? drop.parts() : taken);
    shown.sort(Comparator.comparing(part -> part.problem() == null));
    List<ImportPreview.LeftOut> leftOut = new ArrayList<>();
    for (SortedFile one :
        drop.leftOut().stream()
            .sorted(Comparator.comparing(file -> !file.why().equals(SortedFile.UNKNOWN)))
            .limit(FILES_LISTED)
            .toList()) {
      boolean choice =
          stored == null && (leftOut.size() < FILES_WITH_A_CHOICE || !kindSaid(one).isEmpty());
      leftOut.add(
          new ImportPreview.LeftOut(
              one.file().path(),
              Words.name(one.why()) + ".",
              choice ? kindField(one, "Read it as") : null));
    }
    Site site = upload.site();
    return new ImportPreview(
        drop.serious(),
        agreement(drop),
        shown.stream().map(part -> card(part, stored != null)).toList(),
        drop.leftOut().size(),
        leftOut,
        taken.stream().mapToInt(part -> part.files().size()).sum(),
        (int) taken.stream().filter(part -> part.problem() != null).count(),
        stored == null ? null : next(site),
        stored == null
            ? null
            : stored.change().map(change -> new Link("Undo", Urls.undo(change))).orElse(null));
  }

  static Link next(Site site) {
    return new Link("Review the season", Urls.page(site, "review"));
  }

  /** A name for the drop's serious warnings, which changes if they do. */
  static String agreement(Drop drop) {
    return UUID.nameUUIDFromBytes(
            String.join("\n", drop.serious()).getBytes(StandardCharsets.UTF_8))
        .toString();
  }

  private FileCard card(Part part, boolean stored) {
    Summary summary = part.summary();
    Refused problem = part.problem();
    boolean read = problem == null && !drop.skips(part);
    return new FileCard(
        part.title(),
        part.names(),
        read ? summary.figures() : List.of(),
        read ? FishChart.of(summary.fish()) : null,
        read ? summary.lines() : List.of(),
        read ? summary.oddityViews() : List.of(),
        problem == null || problem instanceof Question
            ? ""
            : problem instanceof TableQuestion table
                ? table.text()
                : String.valueOf(problem.getMessage()),
        stored ? null : form(part));
  }

  private FileCard.Form form(Part part) {
    Answers answers = drop.answers(part);
    Refused problem = part.problem();
    Importer kind = part.kind();
    List<FormField> asked = new ArrayList<>();
    if (problem instanceof Question question) {
      asked.add(field(question));
    }
    if (problem != null || drop.skips(part)) {
      asked.add(SKIP);
    }
    List<FormField> options =
        new ArrayList<>(kind == null ? List.of() : kind.fields().apply(upload.site()));
    options.addAll(READING);
    options.add(SKIP);
    options.removeIf(
        option -> asked.stream().anyMatch(field -> field.name().equals(option.name())));
    Set<String> shown =
        Stream.concat(asked.stream(), options.stream())
            .map(FormField::name)
            .collect(Collectors.toCollection(HashSet::new));
    List<FormField> folded = new ArrayList<>(named(part, options));
    if (kind != null && part.files().size() <= FILES_WITH_A_CHOICE) {
      part.files()
          .forEach(one -> folded.add(kindField(one, "Read " + one.file().names().get(0) + " as")));
    } else if (kind != null) {
      part.files().stream()
          .filter(SortedFile::chosen)
          .forEach(one -> folded.add(kindField(one, "Read " + one.file().names().get(0) + " as")));
    }
    ONE_MORE.forEach(
        field ->
            folded.add(
                FormField.of(
                    field.type(), part.key() + "." + field.name(), field.label(), field.hint())));
    shown.add("kind");
    ColumnQuestion table = problem instanceof TableQuestion question ? table(part, question) : null;
    if (table != null && table.perColumn()) {
      shown.add("map");
    }
    List<FileCard.Kept> kept = new ArrayList<>();
    answers
        .byName()
        .forEach(
            (name, values) ->
                values.stream()
                    .filter(value -> !shown.contains(name) && !isAskedAgain(problem, name, value))
                    .forEach(value -> kept.add(new FileCard.Kept(part.key() + "." + name, value))));
    return new FileCard.Form(named(part, asked), table, folded, kept, part.key() + ".reset");
  }

  /** Whether an earlier choice of rows is what is being asked, and so is replaced. */
  private static boolean isAskedAgain(@Nullable Refused problem, String name, String value) {
    return name.equals("only")
        && problem instanceof TableQuestion question
        && question.option() == TableQuestion.Option.ONLY
        && value.startsWith(question.prompts().get(0).label() + "=");
  }

  private FormField field(Question question) {
    if (question.choices().isEmpty()) {
      return FormField.of(FormField.Type.TEXT, question.name(), question.label(), "");
    }
    Map<String, String> labels = new LinkedHashMap<>(Map.of("", "Choose…"));
    question.choices().forEach(choice -> labels.put(choice, kinds().getOrDefault(choice, choice)));
    return FormField.choice(question.name(), question.label(), labels);
  }

  private List<FormField> named(Part part, List<FormField> fields) {
    Values said = drop.answers(part).values();
    return fields.stream()
        .map(
            field ->
                new FormField(
                    field.type(),
                    part.key() + "." + field.name(),
                    field.label(),
                    Objects.requireNonNullElse(said.optional(field.name()), ""),
                    field.hint(),
                    field.choices()))
        .toList();
  }

  private static ColumnQuestion table(Part part, TableQuestion question) {
    String name = part.key() + "." + question.option().name().toLowerCase(Locale.ROOT);
    List<FormField> prompts = new ArrayList<>();
    for (TableQuestion.Prompt prompt : question.prompts()) {
      Map<String, String> labels = new LinkedHashMap<>();
      prompt.choices().forEach(choice -> labels.putIfAbsent(choice.answer(), choice.label()));
      prompts.add(FormField.choice(name, prompt.label(), labels));
    }
    return new ColumnQuestion(
        question.sample().headings(),
        question.sample().rows(),
        prompts,
        question.option() == TableQuestion.Option.MAP,
        question.option() == TableQuestion.Option.ONLY);
  }

  private FormField kindField(SortedFile one, String label) {
    Map<String, String> labels =
        new LinkedHashMap<>(
            Map.of(
                "",
                one.kinds().isEmpty() && kindSaid(one).isEmpty() ? "Leave it out" : "Work it out"));
    labels.putAll(kinds());
    if (!one.kinds().isEmpty() || !kindSaid(one).isEmpty()) {
      labels.put(SortedFile.NONE, "Leave it out");
    }
    return FormField.choice(SortedFile.key(one.file()) + ".kind", label, labels)
        .holding(kindSaid(one));
  }

  private String kindSaid(SortedFile one) {
    return Objects.requireNonNullElse(
        upload.form().optional(SortedFile.key(one.file()) + ".kind"), "");
  }

  private Map<String, String> kinds() {
    Map<String, String> titles = new LinkedHashMap<>();
    upload
        .workspace()
        .collect(Feature::importers)
        .forEach(kind -> titles.put(kind.id(), kind.title()));
    return titles;
  }

  private static Map<String, String> dateOrders() {
    Map<String, String> orders = new LinkedHashMap<>(Map.of("", "Work it out"));
    orders.put("mdy", "Month, day, year");
    orders.put("dmy", "Day, month, year");
    orders.put("ymd", "Year, month, day");
    return orders;
  }
}
