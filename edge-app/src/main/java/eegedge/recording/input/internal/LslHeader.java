package eegedge.recording.input.internal;

import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.SampleScaler.Described;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The XML that describes an LSL stream, live or in an XDF file. */
public final class LslHeader {
    /** Far beyond any amplifier, and small enough to allocate for. */
    private static final int MOST_SIGNALS = 4096;
    /** MNE-LSL gives a unit as a power of ten of volts. */
    private static final Map<String, String> POWERS = Map.of("0", "V", "-3", "mV", "-6", "uV", "-9", "nV");

    private final Element info;
    private final Input input;

    public LslHeader(String xml, Input input) {
        this.input = input;
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            info = builder.parse(new InputSource(new StringReader(xml.trim()))).getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw input.refuse("a header is not sound XML: " + Text.tidy(String.valueOf(e.getMessage())));
        }
    }

    /** The text of a field such as "name", or empty. */
    public String field(String name) {
        return text(info, name);
    }

    /** 0 for a stream without a regular rate. */
    public double rateHz() {
        return number("nominal_srate");
    }

    public int signalCount() {
        double count = number("channel_count");
        if (!(count >= 1 && count <= MOST_SIGNALS)) {
            throw input.refuse(
                    "the stream " + Text.quote(field("name")) + " claims " + Text.number(count) + " channels");
        }
        return (int) count;
    }

    public boolean holdsText() {
        return field("channel_format").equals("string");
    }

    /** A list of channels that does not match their number cannot be trusted to name them. */
    public List<Described> signals() {
        List<Element> listed = children(info, "desc")
                .flatMap(desc -> children(desc, "channels"))
                .flatMap(channels -> children(channels, "channel"))
                .toList();
        if (listed.size() != signalCount()) {
            if (!listed.isEmpty()) {
                input.note("the stream describes " + listed.size() + " channels but has " + signalCount()
                        + ", so they are numbered");
            }
            // A Unicorn's stream is named after its serial number, and a live one has no samples yet to go by.
            boolean unicorn = signalCount() == SampleScaler.UNICORN.size()
                    && field("name").matches("(?i)UN-\\d.*|.*unicorn.*");
            return unicorn ? SampleScaler.UNICORN : Collections.nCopies(signalCount(), new Described("", "", "", 1));
        }
        return listed.stream()
                .map(channel -> new Described(
                        text(channel, "label").isEmpty() ? text(channel, "name") : text(channel, "label"),
                        text(channel, "type"),
                        unit(text(channel, "unit")),
                        1))
                .toList();
    }

    private static String unit(String text) {
        return text.matches("(?i)unknown|none|n/?a") ? "" : POWERS.getOrDefault(text, text);
    }

    private double number(String name) {
        try {
            return Double.parseDouble(field(name).replace(',', '.'));
        } catch (NumberFormatException e) {
            throw input.refuse("the stream " + Text.quote(field("name")) + " gives its " + name + " as "
                    + Text.quote(field(name)) + ", which is not a number");
        }
    }

    private static String text(Element parent, String name) {
        return children(parent, name)
                .map(child -> Text.tidy(child.getTextContent()))
                .findFirst()
                .orElse("");
    }

    private static Stream<Element> children(Element parent, String name) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(node -> node instanceof Element && node.getNodeName().equals(name))
                .map(Element.class::cast);
    }
}
