package org.towerlog.app.platform.tables;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Builds workbooks from raw XML, to make the ones that no spreadsheet would save. */
public final class Workbooks {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** Some text, then a piece many times over, then some more. */
  record Part(String start, String piece, int times, String end) {
    static Part of(String xml) {
      return new Part(xml, "", 0, "");
    }
  }

  /** One tab with these rows. Style 1 is a date, style 2 a time, and shared text 0 is "Fish". */
  public static byte[] withRows(String rows) {
    return of(rows(rows, "", 0, ""), Part.of("<sst><si><t>Fish</t></si></sst>"), false);
  }

  /** An OpenDocument spreadsheet of one tab with these rows, whose prefixes are t and o. */
  public static byte[] openDocument(String rows) {
    String space = "urn:oasis:names:tc:opendocument:xmlns:";
    String start =
        "<o:document-content xmlns:o='%soffice:1.0' xmlns:t='%stable:1.0'>".formatted(space, space);
    String end = "</t:table></o:spreadsheet></o:document-content>";
    return zip(
        Map.of(
            "content.xml", Part.of(start + "<o:spreadsheet><t:table t:name='King'>" + rows + end)));
  }

  /** An Excel 97 workbook that holds these records. */
  public static byte[] withRecords(byte[] records) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(records), "Workbook");
      container.writeFilesystem(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Part rows(String start, String piece, int times, String end) {
    return new Part(
        "<worksheet><sheetData>" + start, piece, times, end + "</sheetData></worksheet>");
  }

  static byte[] of(Part sheet, Part strings, boolean from1904) {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        Part.of(
            "<Types>"
                + type("workbook", "sheet.main")
                + type("sharedStrings", "sharedStrings")
                + type("styles", "styles")
                + "</Types>"));
    parts.put(
        "xl/workbook.xml",
        Part.of(
            "<workbook xmlns:r='%s'><workbookPr date1904='%s'/><sheets>"
                    .formatted(RELATIONS, from1904 ? 1 : 0)
                + "<sheet name='King' sheetId='1' r:id='a'/></sheets></workbook>"));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        Part.of("<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>"));
    parts.put(
        "xl/styles.xml",
        Part.of(
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='20'/>"
                + "</cellXfs></styleSheet>"));
    parts.put("xl/sharedStrings.xml", strings);
    parts.put("xl/sheet.xml", sheet);
    return zip(parts);
  }

  private static String type(String part, String type) {
    return "<Override PartName='/xl/%s.xml' ContentType='%s%s+xml'/>".formatted(part, TYPE, type);
  }

  static byte[] zip(Map<String, Part> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (var entry : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        Part part = entry.getValue();
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        out.write(part.start());
        for (int i = 0; i < part.times(); i++) {
          out.write(part.piece());
        }
        out.write(part.end());
        out.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
