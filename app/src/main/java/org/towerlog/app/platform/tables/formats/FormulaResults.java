package org.towerlog.app.platform.tables.formats;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Watches a workbook's XML for formulas that were never calculated, as scripts write them: with no
 * result, or with 0 and a flag that asks the spreadsheet to calculate everything on opening.
 */
final class FormulaResults {
  private boolean numeric;
  private boolean awaited;
  private boolean inValue;
  private boolean missing;
  private boolean toBeCalculated;

  void see(XMLStreamReader xml) {
    switch (xml.getEventType()) {
      case XMLStreamConstants.START_ELEMENT -> {
        String tag = xml.getLocalName();
        if (tag.equals("c")) {
          numeric = !"str".equals(xml.getAttributeValue(null, "t"));
        }
        if (tag.equals("calcPr")) {
          String always = xml.getAttributeValue(null, "fullCalcOnLoad");
          toBeCalculated |= "1".equals(always) || "true".equals(always);
        }
        awaited |= numeric && tag.equals("f");
        inValue = tag.equals("v");
      }
      case XMLStreamConstants.CHARACTERS -> awaited &= !inValue;
      case XMLStreamConstants.END_ELEMENT -> {
        inValue = false;
        if (xml.getLocalName().equals("c")) {
          missing |= awaited;
          awaited = false;
          numeric = false;
        }
      }
      default -> {}
    }
  }

  /** Whether what a formula was saved with only stands in for its result. */
  boolean isNoResult(@Nullable String saved) {
    return saved == null || (saved.isEmpty() && missing) || (saved.equals("0") && toBeCalculated);
  }
}
