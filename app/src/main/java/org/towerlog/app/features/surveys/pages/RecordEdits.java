package org.towerlog.app.features.surveys.pages;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Records;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.surveys.RecordForm;

/**
 * What a {@link RecordForm} does: adds a record, corrects it, moves it to another key, or deletes
 * it.
 */
final class RecordEdits {
  private RecordEdits() {}

  /** The record whose key the query gives as {@code edit}, if it gives one. */
  static <T extends Entry> Optional<Stored<T>> opened(Request request, Kind<T> kind) {
    return Optional.ofNullable(request.query().optional("edit"))
        .map(key -> require(request.workspace().store(), kind, request.site(), key));
  }

  static RecordForm form(
      Request request,
      SeasonKey season,
      Optional<? extends Stored<?>> opened,
      @Nullable String date,
      List<FormField> fields,
      @Nullable View more,
      SurveyTab back) {
    return new RecordForm(
        request.http().path() + "?year=" + season.year() + "&species=" + season.species(),
        opened.map(stored -> stored.value().key()).orElse(""),
        opened.map(Stored::version).orElse(""),
        date,
        fields,
        more,
        back.url(season));
  }

  /** Does what the posted form asks. Returns the saved values, or nothing after a deletion. */
  static <T extends Entry> Optional<T> post(Request request, Kind<T> kind, Supplier<T> typed) {
    if (request.form().has("delete")) {
      delete(request, kind, request.form().text("was"));
      return Optional.empty();
    }
    T value = typed.get();
    String was = request.form().optional("was");
    String site = request.site().id();
    request.edit(
        edit -> {
          if (value.key().equals(was)) {
            return edit.save(kind, site, value, request.form().text("version"));
          }
          if (edit.find(kind, site, value.key())
              .filter(s -> !s.value().equals(value))
              .isPresent()) {
            throw new Refused(
                "There is one for "
                    + value.key().replace('/', ' ')
                    + " already. Open it from the list to change it.");
          }
          if (was != null) {
            delete(request, edit, kind, was);
          }
          return edit.save(kind, site, value, null);
        });
    return Optional.of(value);
  }

  static <T extends Entry> void delete(Request request, Kind<T> kind, String key) {
    request.edit(edit -> delete(request, edit, kind, key));
  }

  private static <T extends Entry> Change delete(
      Request request, Edit edit, Kind<T> kind, String key) {
    Stored<T> now = require(edit, kind, request.site(), key);
    String seen = request.form().text("version");
    return edit.delete(
        kind, new Stored<>(now.site(), now.value(), seen, now.imported(), now.inConflict()));
  }

  private static <T extends Entry> Stored<T> require(
      Records records, Kind<T> kind, Site site, String key) {
    return records
        .find(kind, site.id(), key)
        .orElseThrow(() -> new NotFound("There is no such record. It may have been deleted."));
  }

  static FormField text(String name, String label, @Nullable String value) {
    return FormField.of(FormField.Type.TEXT, name, label, "").holding(Objects.toString(value, ""));
  }

  static FormField number(String name, String label, String hint, @Nullable Number value) {
    return FormField.of(FormField.Type.NUMBER, name, label, hint).holding(exact(value));
  }

  /** A number with all its digits, so that saving a form unchanged changes nothing. */
  static String exact(@Nullable Number value) {
    return value == null
        ? ""
        : BigDecimal.valueOf(value.doubleValue()).stripTrailingZeros().toPlainString();
  }
}
