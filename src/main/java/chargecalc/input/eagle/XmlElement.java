package chargecalc.input.eagle;

import chargecalc.units.BadInput;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of one of Eagle's files, without its text and without whatever is only drawing. */
record XmlElement(String name, Map<String, String> attributes, List<XmlElement> children, int line) {
    private static final int DEEPEST = 32;
    private static final int MOST_ELEMENTS = 1_000_000;
    private static final Set<String> DRAWING = Set.of(
            "layers packages3d plain polygon via text rectangle circle description label junction designrules autorouter"
                    .split(" "));

    /** The document type is not followed and no entity is expanded, so no other file is opened. */
    static XmlElement parse(String text, String file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            return tree(factory.createXMLStreamReader(new StringReader(withoutDoctype(text))), file);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw refusal(
                    text.stripTrailing().endsWith("</eagle>")
                            ? "the XML is damaged."
                            : "the file ends before '</eagle>', so it has been cut off.",
                    file,
                    line);
        }
    }

    /** Empty if it has none. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** NaN if it is not one. */
    double number(String attribute) {
        try {
            return Double.parseDouble(get(attribute));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The elements at the end of a path of names. */
    List<XmlElement> all(String... path) {
        List<XmlElement> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    /** Its {@code attribute} elements, which are a part's fields. */
    Map<String, String> fields() {
        Map<String, String> fields = new HashMap<>();
        all("attribute").forEach(field -> fields.put(field.get("name"), field.get("value")));
        return fields;
    }

    /** The JDK's parser prints to stderr, or fails unchecked, on some damaged declarations, and Eagle's says nothing. */
    private static String withoutDoctype(String text) {
        int start = text.indexOf("<!DOCTYPE");
        int root = text.indexOf("<eagle");
        return start < 0 || root < start
                ? text
                : text.substring(0, start)
                        + text.substring(start, root).replaceAll("[^\\n]+", "")
                        + text.substring(root);
    }

    private static XmlElement tree(XMLStreamReader xml, String file) throws XMLStreamException {
        Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("", Map.of(), new ArrayList<>(), 1)));
        int skipping = 0;
        int count = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                int line = xml.getLocation().getLineNumber();
                if (open.size() + skipping > DEEPEST || count > MOST_ELEMENTS) {
                    throw refusal(
                            "it has more than the " + MOST_ELEMENTS + " elements, " + DEEPEST
                                    + " deep, that are allowed.",
                            file,
                            line);
                }
                boolean inked = xml.getLocalName().equals("wire") && !"1".equals(xml.getAttributeValue(null, "layer"));
                if (skipping > 0 || inked || DRAWING.contains(xml.getLocalName())) {
                    skipping++;
                } else {
                    count++;
                    XmlElement element = new XmlElement(xml.getLocalName(), attributes(xml), new ArrayList<>(0), line);
                    open.element().children.add(element);
                    open.push(element);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT && skipping > 0) {
                skipping--;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            }
        }
        return open.element();
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return attributes;
    }

    private static BadInput refusal(String why, String file, int line) {
        return new BadInput(why + " Restore it, or open it in Eagle and save it again.").at(file + ":" + line);
    }
}
