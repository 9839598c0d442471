package org.towerlog.app.server.camp;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;

/** A QR code with its quiet border, for a page or a terminal. */
final class QrCode {
  private final BitMatrix modules;

  QrCode(String text) {
    try {
      modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
    } catch (WriterException e) {
      throw new IllegalArgumentException("Too long for a QR code: " + text, e);
    }
  }

  int size() {
    return modules.getWidth();
  }

  /** The dark modules, as an SVG path. */
  String path() {
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < size(); y++) {
      for (int x = 0; x < size(); x++) {
        path.append(modules.get(x, y) ? "M" + x + " " + y + "h1v1h-1z" : "");
      }
    }
    return path.toString();
  }

  /** Two rows to a line, in blocks that are light on a dark terminal. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y + 1 < size(); y += 2) {
      for (int x = 0; x < size(); x++) {
        text.append("█▀▄ ".charAt((modules.get(x, y) ? 2 : 0) + (modules.get(x, y + 1) ? 1 : 0)));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
