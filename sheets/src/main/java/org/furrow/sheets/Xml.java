package org.furrow.sheets;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks once through an XML part of a workbook. Names are compared without their namespaces, in which the strict and
 * the usual form of xlsx differ. No entity that a document declares is ever fetched or expanded.
 */
final class Xml implements AutoCloseable {
    private final InputStream in;
    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.in = in;
        this.reader = factory.createXMLStreamReader(in);
    }

    /** The number of elements that are open, with the current one. */
    int depth() {
        return depth;
    }

    /** Moves to the next element of the document, and tells whether there is one. */
    boolean next() throws XMLStreamException {
        return nextWithin(0, null);
    }

    /** Moves to the next element anywhere within the one that is open at this depth, or else to that one's end. */
    boolean nextWithin(int outer) throws XMLStreamException {
        return nextWithin(outer, null);
    }

    /** As {@link #nextWithin(int)}, and collects the text that is passed on the way. */
    boolean nextWithin(int outer, @Nullable StringBuilder text) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (text != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return false;
    }

    /** Moves to the end of the current element. */
    void skip() throws XMLStreamException {
        int outer = depth;
        boolean within = true;
        while (within) {
            within = nextWithin(outer);
        }
    }

    /** The text of the current element, which holds no others. Moves to its end. */
    String text() throws XMLStreamException {
        depth--;
        return reader.getElementText();
    }

    String name() {
        return reader.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /** The first attribute of this name; empty if there is none. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int attribute(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
