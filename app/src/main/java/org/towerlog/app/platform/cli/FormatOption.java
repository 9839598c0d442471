package org.towerlog.app.platform.cli;

import org.towerlog.app.platform.output.Report;
import picocli.CommandLine.Option;

/** The format in which a command prints its report. */
public final class FormatOption {
  /** A table is rounded, for reading. CSV and JSON are not. */
  public enum Format {
    TABLE,
    CSV,
    JSON;

    public void print(Report report, Terminal terminal) {
      terminal
          .out()
          .print(
              switch (this) {
                case TABLE -> report.table();
                case CSV -> report.csv();
                case JSON -> report.json() + "\n";
              });
      terminal.out().flush();
    }
  }

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "How to print (default: table).")
  private Format format = Format.TABLE;

  public Format format() {
    return format;
  }

  public void print(Report report, Terminal terminal) {
    format.print(report, terminal);
  }
}
