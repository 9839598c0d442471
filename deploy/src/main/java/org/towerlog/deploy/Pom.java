package org.towerlog.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A library's description, in Maven's local repository. */
record Pom(Path file, Document xml) {
  static Pom read(Path file) throws IOException {
    try {
      return new Pom(
          file,
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile()));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + " cannot be read.", e);
    }
  }

  String group() {
    return all("groupId | /project/parent/groupId[not(/project/groupId)]").get(0);
  }

  /** The values at a path, from the nearest parent that has any if this has none. */
  List<String> inherited(String path) throws IOException {
    List<String> own = all(path);
    return own.isEmpty() && !all("parent").isEmpty() ? parent().inherited(path) : own;
  }

  private Pom parent() throws IOException {
    String name = all("parent/artifactId").get(0);
    String version = all("parent/version").get(0);
    Path repository = file.resolve("../".repeat(3 + group().split("\\.").length)).normalize();
    String folder = String.join("/", all("parent/groupId").get(0).replace('.', '/'), name, version);
    return read(repository.resolve(folder).resolve(name + "-" + version + ".pom"));
  }

  private List<String> all(String path) {
    try {
      NodeList found =
          (NodeList)
              XPathFactory.newDefaultInstance()
                  .newXPath()
                  .evaluate("/project/" + path, xml, XPathConstants.NODESET);
      return IntStream.range(0, found.getLength())
          .mapToObj(i -> found.item(i).getTextContent().strip())
          .toList();
    } catch (XPathExpressionException e) {
      throw new IllegalArgumentException(path, e);
    }
  }
}
