package org.towerlog.app.platform.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.ui.Asset;
import org.towerlog.ui.View;

/** Serves the styles and scripts from the program itself. Nothing comes from the network. */
final class Assets {
  private static final Pattern NAME =
      Pattern.compile("/assets(?:/v-(\\w+))?((?:/[\\w-]+)+\\.(css|js|svg))");
  private static final Map<String, String> TYPES =
      Map.of(
          "css",
          "text/css; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "svg",
          "image/svg+xml");

  private Assets() {}

  static void serve(Request request) throws IOException {
    Context http = request.http();
    Matcher name = NAME.matcher(http.path());
    try (InputStream in =
        name.matches() ? View.class.getResourceAsStream("/assets" + name.group(2)) : null) {
      if (in == null) {
        throw new NotFound("There is no such file.");
      }
      byte[] content = in.readAllBytes();
      String tag = "\"" + Integer.toHexString(Arrays.hashCode(content)) + "\"";
      boolean current = Asset.version().equals(name.group(1));
      http.header("Cache-Control", current ? "max-age=31536000, immutable" : "no-cache");
      http.header("ETag", tag).header("Service-Worker-Allowed", "/");
      http.contentType(Objects.requireNonNull(TYPES.get(name.group(3)))).result(content);
    }
  }
}
