package org.towerlog.app.platform.tables;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that answer the reader's questions. Mix them into every command that reads a file.
 */
public final class HintOptions {
  @Option(
      names = "--dates",
      paramLabel = "dmy|mdy|ymd",
      description = "The order in dates such as 7/1/24, when the file does not show it.")
  private @Nullable String dates;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark in numbers such as 1,234, when the file does not show it.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text encoding, if it is not UTF-8, UTF-16 or windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--tab",
      paramLabel = "NAME",
      description = "The tab to read, when several in a workbook fit.")
  private @Nullable String tab;

  @Option(
      names = "--map",
      paramLabel = "ROLE=HEADING",
      description = "Which column is which, such as date=When. May be repeated.")
  private List<String> map = new ArrayList<>();

  @Option(
      names = "--code",
      paramLabel = "HEADING:CODE=MEANING",
      description = "What a code in a column means, such as Sex:1=male. May be repeated.")
  private List<String> code = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "HEADING=VALUE",
      description = "Take only the rows with this value, such as Run=Late. May be repeated.")
  private List<String> only = new ArrayList<>();

  public Hints hints() {
    return Hints.parse(dates, encoding, decimal, tab).with(Mapping.parse(map, code, only));
  }
}
