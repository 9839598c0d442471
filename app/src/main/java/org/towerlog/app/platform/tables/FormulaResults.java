package org.towerlog.app.platform.tables;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;

/**
 * Watches a workbook's XML for formulas that were never calculated, as scripts write them. The
 * library reads these just as it reads a formula whose result is an empty text.
 */
final class FormulaResults {
  private boolean numeric;
  private boolean awaited;
  private boolean inValue;
  private boolean missing;

  void see(XMLStreamReader xml) {
    switch (xml.getEventType()) {
      case XMLStreamConstants.START_ELEMENT -> {
        String tag = xml.getLocalName();
        if (tag.equals("c")) {
          numeric = !"str".equals(xml.getAttributeValue(null, "t"));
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

  boolean anyMissing() {
    return missing;
  }
}
