package org.towerlog.deploy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The third-party notices: each library with its licence, and then each text once. A library for
 * which there is no licence text fails the build.
 */
final class Notices {
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying)[^/]*");

  private static final String OPENING =
      """
      Third-party notices

      Towerlog ships these libraries in lib/. Their code is unchanged; sqlite-jdbc's native
      libraries, which hold SQLite (public domain), lie beside its jar. The source of each is at
      the address given. A Java in runtime/ has its own notices in runtime/legal/.
      """;

  private final Path standardTexts;
  private final List<String> texts = new ArrayList<>();

  /** The folder has texts for the jars that hold none, named by licence or by Maven group. */
  Notices(Path standardTexts) {
    this.standardTexts = standardTexts;
  }

  String write(List<Path> jars) throws IOException {
    StringBuilder out = new StringBuilder(OPENING);
    for (Path jar : jars) {
      out.append(describe(jar));
    }
    for (int i = 0; i < texts.size(); i++) {
      String rule = "=".repeat(35);
      out.append("\n\n" + rule + " Text " + (i + 1) + " " + rule + "\n\n" + texts.get(i) + "\n");
    }
    return out.toString();
  }

  private String describe(Path jar) throws IOException {
    String name = String.valueOf(jar.getFileName());
    Pom pom = Pom.read(jar.resolveSibling(name.replaceFirst("jar$", "pom")));
    List<String> licences = pom.inherited("licenses/license/name");
    Map<String, String> held = legalFiles(jar);
    List<String> own = new ArrayList<>(held.values());
    if (held.keySet().stream().allMatch(file -> file.contains("NOTICE"))) {
      own.add(0, standardText(name, pom.group(), String.join(" ", licences)));
    }
    List<String> numbers = new ArrayList<>();
    for (String text : own.stream().map(t -> t.replace("\r", "").strip()).distinct().toList()) {
      if (!texts.contains(text)) {
        texts.add(text);
      }
      numbers.add(String.valueOf(texts.indexOf(text) + 1));
    }
    return String.join(
        "\n    ",
        "\n" + name + " (" + pom.group() + ")",
        "Licence: " + String.join("; ", licences),
        "Source: " + source(pom),
        "Texts: " + String.join(", ", numbers) + "\n");
  }

  private static String source(Pom pom) throws IOException {
    List<String> addresses = new ArrayList<>(pom.inherited("scm/url"));
    addresses.addAll(pom.inherited("url"));
    return addresses.stream()
        .filter(address -> !address.contains("${"))
        .findFirst()
        .orElse("its sources jar, under this Maven group");
  }

  private String standardText(String jar, String group, String licences) throws IOException {
    String name = group;
    if (licences.matches("(?s).*Apache.*2\\.0.*")) {
      name = "Apache-2.0";
    } else if (licences.matches("(?s).*(EPL|Eclipse Public License).{1,5}2\\.0.*")) {
      name = "EPL-2.0";
    }
    Path file = standardTexts.resolve(name + ".txt");
    if (!Files.exists(file)) {
      throw new IOException(jar + " holds no licence text. Put it in " + file + ".");
    }
    return Files.readString(file);
  }

  private static Map<String, String> legalFiles(Path jar) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL.matcher(entry.getName()).matches()) {
          try (InputStream in = zip.getInputStream(entry)) {
            files.put(entry.getName(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
          }
        }
      }
    }
    return files;
  }
}
