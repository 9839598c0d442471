package org.towerlog.app.platform.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.formats.Formats;
import org.towerlog.app.platform.tables.formats.Grid;
import org.towerlog.app.platform.tables.formats.Limits;
import org.towerlog.store.Refused;

/** A file that someone brought, from disk or from an upload. */
public final class InputFile {
  private record Parsed(@Nullable Charset encoding, @Nullable String tab, List<Grid> grids) {}

  private final String name;
  private final byte[] bytes;

  /** Several imports may look at a file before one reads it. */
  private @Nullable Parsed parsed;

  private InputFile(String name, byte[] bytes) {
    if (bytes.length > Limits.FILE_BYTES) {
      throw Limits.exceeded(name, Limits.FILE_BYTES >> 20, "MB a file");
    }
    this.name = name;
    this.bytes = bytes;
  }

  /** Takes over {@code bytes}, which the caller must not change afterwards. */
  public static InputFile of(String name, byte[] bytes) {
    return new InputFile(name, bytes);
  }

  public static InputFile of(String name, String text) {
    return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Reads an upload, no further than the size limit. The caller closes the stream. */
  public static InputFile read(String name, InputStream in) {
    try {
      return new InputFile(name, in.readNBytes(Limits.FILE_BYTES + 1));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static InputFile read(Path path) {
    if (Files.isDirectory(path)) {
      throw new Refused(path + " is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(String.valueOf(path.getFileName()), in);
    } catch (NoSuchFileException e) {
      throw new Refused("There is no file " + path + ".");
    } catch (AccessDeniedException e) {
      throw new Refused("You do not have permission to read " + path + ".");
    } catch (IOException e) {
      throw unreadable(path.toString(), e);
    }
  }

  private static Refused unreadable(String name, IOException e) {
    return new Refused(name + " could not be read: " + e.getMessage());
  }

  /** The file's name, without its folder. */
  public String name() {
    return name;
  }

  public int size() {
    return bytes.length;
  }

  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** Whether the content is that of an xlsx, xls or ods workbook. The name plays no part. */
  public boolean isWorkbook() {
    return Formats.isWorkbook(bytes);
  }

  /** Whether the content is plain text: neither a workbook nor JSON. */
  public boolean isText() {
    return !isWorkbook() && !Formats.isJson(bytes);
  }

  public String text() {
    return text(Hints.NONE);
  }

  /** The decoded text, without a byte-order mark; empty for an empty file. Refuses binary files. */
  public String text(Hints hints) {
    StringWriter text = new StringWriter(bytes.length);
    try (Reader reader = Formats.text(name, bytes, hints.encoding())) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    return text.toString();
  }

  /** One sheet for a text file; for a workbook, one for each tab, or only the tab in the hints. */
  public List<Sheet> sheets(Hints hints) {
    Parsed known = parsed;
    if (known == null
        || !Objects.equals(known.encoding(), hints.encoding())
        || !Objects.equals(known.tab(), hints.tab())) {
      known =
          new Parsed(
              hints.encoding(),
              hints.tab(),
              Formats.read(name, bytes, hints.encoding(), hints.tab()));
      parsed = known;
    }
    return known.grids().stream().map(grid -> new Sheet(name, grid, hints)).toList();
  }

  /** The table with these headings from each sheet that has one. Asks if none has. */
  public List<Table> tables(Hints hints, Heading... required) {
    return tables(hints, Layout.of(required));
  }

  public List<Table> tables(Hints hints, Layout layout) {
    List<Sheet> sheets = sheets(hints);
    List<Table> tables = sheets.stream().flatMap(s -> s.find(layout).stream()).toList();
    if (tables.isEmpty()) {
      throw HeadingSearch.notFound(sheets, layout);
    }
    return tables;
  }

  /** The one table with these headings. Asks for the tab if several have them. */
  public Table table(Hints hints, Heading... required) {
    return table(hints, Layout.of(required));
  }

  public Table table(Hints hints, Layout layout) {
    return table(hints, layout, table -> true);
  }

  /** As {@link #table(Hints, Layout)}, among the tables that pass a test, if any do. */
  public Table table(Hints hints, Layout layout, Predicate<Table> preferred) {
    List<Table> all = tables(hints, layout);
    List<Table> passed = all.size() == 1 ? all : all.stream().filter(preferred).toList();
    List<Table> tables = passed.isEmpty() ? all : passed;
    List<Table> filled = tables.stream().filter(t -> !t.isEmpty()).toList();
    if (filled.size() > 1) {
      throw new Refused(
          name
              + ": several tabs fit ("
              + filled.stream().map(t -> t.sheet().tab()).collect(Collectors.joining(", "))
              + "). Choose the tab to read (--tab NAME).");
    }
    return filled.isEmpty() ? tables.get(0) : filled.get(0);
  }
}
