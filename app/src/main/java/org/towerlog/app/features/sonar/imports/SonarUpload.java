package org.towerlog.app.features.sonar.imports;

import io.javalin.http.UploadedFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.files.LengthUnit;
import org.towerlog.app.features.sonar.files.SonarFiles;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Limits;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.kit.FormField;

/**
 * Sonar files from a browser. A dropped folder comes as one part, since it may hold more files than
 * a form may have parts. In it, each file follows a line that gives its size in bytes, a space, and
 * its percent-encoded path.
 */
public final class SonarUpload {
  private static final int LONGEST_LINE = 4000;

  private SonarUpload() {}

  public static Importer importer() {
    return new Importer(
        "sonar",
        "Sonar",
        "Text exports from ARISFish, DIDSON or Echotastic, or a compiled table. To drop a whole folder, use Add files on the Sonar page.",
        site ->
            Stream.concat(
                    Stream.of(FormField.of(FormField.Type.FILES, "files", "Files", "")),
                    fields(site).stream())
                .toList(),
        SonarUpload::read);
  }

  /** What is asked besides the files. */
  public static List<FormField> fields(Site site) {
    return List.of(
        stationField(site),
        matchField(),
        FormField.choice("unit", "Lengths are in", List.of("the usual unit", "m", "cm", "mm")),
        FormField.of(
            FormField.Type.CHECKBOX,
            "replace",
            "Also overwrite recordings that were typed, reviewed later or deleted",
            ""));
  }

  /**
   * With several stations none is chosen at first, so that files cannot go to the wrong one unseen.
   */
  public static FormField stationField(Site site) {
    List<String> choices = new ArrayList<>(site.stations());
    if (choices.size() > 1) {
      choices.add(0, "");
    }
    return choices.isEmpty()
        ? FormField.of(FormField.Type.TEXT, "station", "Station", "")
        : FormField.choice("station", "Station", choices);
  }

  public static FormField matchField() {
    return FormField.of(
        FormField.Type.TEXT, "match", "Only paths with", "For files of several stations");
  }

  private static Import read(Upload upload) {
    Values form = upload.form();
    LengthUnit unit =
        Arrays.stream(LengthUnit.values())
            .filter(one -> one.name().equalsIgnoreCase(form.optional("unit")))
            .findFirst()
            .orElse(null);
    SonarFiles reader =
        new SonarFiles(SonarLog.station(upload.site(), form.text("station")), upload.hints(), unit);
    SonarImport all =
        new SonarImport(upload.site(), reader, form.optional("match"), form.has("replace"));
    upload.files("files").forEach(file -> all.add(file.name(), "", () -> file));
    UploadedFile folder = upload.request().http().uploadedFile("folder");
    if (folder != null) {
      try (InputStream in = new BufferedInputStream(folder.content())) {
        unpack(in, folder.filename(), all);
      } catch (IOException | IllegalArgumentException e) {
        throw new Refused("The folder did not arrive whole. Drop it again.");
      }
    }
    return all;
  }

  private static void unpack(InputStream in, String chosen, SonarImport all) throws IOException {
    for (String line = line(in); !line.isEmpty(); line = line(in)) {
      int space = line.indexOf(' ');
      long size = Long.parseLong(line.substring(0, Math.max(0, space)));
      String path = URLDecoder.decode(line.substring(space + 1), StandardCharsets.UTF_8);
      byte[] bytes = in.readNBytes((int) Math.min(size, Limits.FILE_BYTES + 1L));
      in.skipNBytes(size - bytes.length);
      all.add(path, chosen, () -> InputFile.of(path.substring(path.lastIndexOf('/') + 1), bytes));
    }
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0 && c != '\n' && line.length() < LONGEST_LINE; c = in.read()) {
      line.append((char) c);
    }
    return line.toString();
  }
}
