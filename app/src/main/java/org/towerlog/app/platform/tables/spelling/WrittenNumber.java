package org.towerlog.app.platform.tables.spelling;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a text is worth under each decimal mark.
 *
 * @param withPoint NaN if the text is no number with a decimal point, and likewise for the comma
 */
public record WrittenNumber(double withPoint, double withComma) {
  private static final WrittenNumber NONE = new WrittenNumber(Double.NaN, Double.NaN);
  private static final int LONGEST = 400;

  private static final Pattern BOOKKEEPERS_MINUS = Pattern.compile("\\((\\d[^()]*)\\)|(\\d[^-]*)-");
  private static final Pattern FULL_WIDTH = Pattern.compile("[０-９]");
  private static final Pattern POINT = pattern("\\.", ",");
  private static final Pattern COMMA = pattern(",", "\\.");

  private static Pattern pattern(String mark, String group) {
    String grouped = "[1-9]\\d{0,2}(?:(?:" + group + "\\d{3})+|(?:[\\h'’]\\d{3})+)";
    return Pattern.compile(
        "([-+]?)(?=" + mark + "?\\d)(" + grouped + "|\\d*)(?:" + mark + "(\\d*))?([eE][-+]?\\d+)?");
  }

  public static WrittenNumber of(String text) {
    if (isPlainWhole(text)) {
      double value = (double) Long.parseLong(text);
      return new WrittenNumber(value, value);
    }
    if (text.length() > LONGEST) {
      return NONE;
    }
    String signed = text.replace('−', '-').replace('–', '-');
    signed =
        FULL_WIDTH
            .matcher(signed)
            .replaceAll(digit -> String.valueOf(Character.digit(digit.group().charAt(0), 10)));
    Matcher negative = BOOKKEEPERS_MINUS.matcher(signed);
    if (negative.matches()) {
      signed = "-" + Objects.requireNonNullElse(negative.group(1), negative.group(2));
    }
    return new WrittenNumber(value(POINT.matcher(signed)), value(COMMA.matcher(signed)));
  }

  /** Most cells are, and need no pattern. A double holds 15 digits exactly. */
  private static boolean isPlainWhole(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end == text.length() && end > start && end - start <= 15;
  }

  private static double value(Matcher number) {
    if (!number.matches()) {
      return Double.NaN;
    }
    double value =
        Double.parseDouble(
            number.group(1)
                + number.group(2).replaceAll("\\D", "")
                + "."
                + Objects.toString(number.group(3), "")
                + Objects.toString(number.group(4), ""));
    // Adding zero turns -0 into 0.
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  public boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  /** The mark that the text must have, or null if it fits both or neither. */
  public @Nullable DecimalMark shows() {
    if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
      return null;
    }
    return Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  public double with(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }
}
