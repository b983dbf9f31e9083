package dev.assay.models.scorers.pmml;

import dev.assay.datasets.settings.Setting;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Decodes a PMML file and keeps any document type, and with it any entity, from the XML parser. */
record PmmlText(String xml, Set<String> fieldsWithListedValues) {
  private static final Pattern DECLARATION = Pattern.compile("^\uFEFF?\\s*(<\\?xml[^>]*\\?>)?");
  private static final Pattern ENCODING =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");
  private static final int HEAD = 200;

  /** Whether the file says anywhere what to do with a missing value. */
  boolean handlesMissing() {
    return Stream.of(
            "missingValueReplacement",
            "missingValueStrategy",
            "mapMissingTo",
            "isMissing",
            "isNotMissing")
        .anyMatch(xml::contains);
  }

  /** The text with no encoding declared, so that no parser decodes it a second way. */
  static PmmlText of(byte[] bytes, Setting file) {
    String text;
    try {
      text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw file.error(
          file.text() + " is not text in the encoding that it declares. Export it as UTF-8.");
    }
    text = DECLARATION.matcher(text).replaceFirst("");
    if (text.contains("<!DOCTYPE")) {
      throw file.error(
          file.text()
              + " has a DOCTYPE, which PMML never needs and which could read other files. Remove it.");
    }
    String xml = "<?xml version=\"1.0\"?>" + text;
    return new PmmlText(xml, listedFields(xml, file));
  }

  /** Reads to the end, since PMML4S's own parser prints faults and carries on. */
  private static Set<String> listedFields(String xml, Setting file) {
    Set<String> listed = new HashSet<>();
    String field = null;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
      while (reader.hasNext()) {
        int event = reader.next();
        String element =
            reader.isStartElement() || reader.isEndElement() ? reader.getLocalName() : "";
        if (element.equals("DataField")) {
          field =
              event == XMLStreamReader.START_ELEMENT
                  ? reader.getAttributeValue(null, "name")
                  : null;
        } else if (field != null
            && element.equals("Value")
            && reader.isStartElement()
            && Objects.requireNonNullElse(reader.getAttributeValue(null, "property"), "valid")
                .equals("valid")) {
          listed.add(field);
        }
      }
      return listed;
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw file.error(
          file.text() + " is not well-formed XML at line " + line + ". Name a whole PMML file.");
    }
  }

  private static Charset charset(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u00FE\u00FF") || head.startsWith("\u00FF\u00FE")) {
      return StandardCharsets.UTF_16;
    }
    Matcher declared = ENCODING.matcher(head);
    return declared.find() ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
  }
}
