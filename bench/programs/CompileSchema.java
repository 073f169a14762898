import java.io.File;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Arguments: a schema, then pairs of a location and its file's URL. Status 2: the schema is refused. */
public class CompileSchema extends DefaultHandler implements LSResourceResolver {
  private final Map<String, String> locations = new HashMap<>();
  private DOMImplementationLS inputs;

  public static void main(String[] arguments) throws Exception {
    CompileSchema handler = new CompileSchema();
    for (int at = 1; at < arguments.length; at += 2) handler.locations.put(arguments[at], arguments[at + 1]);

    SchemaFactory factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", true);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
    factory.setResourceResolver(handler);
    factory.setErrorHandler(handler);
    try {
      factory.newSchema(new File(arguments[0]));
    } catch (SAXException refusal) {
      System.err.println(refusal.getMessage());
      System.exit(2);
    }
  }

  @Override
  public LSInput resolveResource(String type, String namespace, String publicId, String systemId, String base) {
    boolean isDtd = XMLConstants.XML_DTD_NS_URI.equals(type);
    if (!isDtd && !locations.containsKey(systemId)) return null;
    LSInput input = newInput();
    if (isDtd) input.setCharacterStream(new StringReader(""));
    else input.setSystemId(locations.get(systemId));
    return input;
  }

  /** A document that cannot be read is only a warning, and would shorten the work. */
  @Override
  public void warning(SAXParseException warning) throws SAXException {
    if (warning.getMessage().startsWith("schema_reference")) throw warning;
  }

  @Override
  public void error(SAXParseException error) throws SAXException {
    throw error;
  }

  private LSInput newInput() {
    try {
      if (inputs == null) inputs = (DOMImplementationLS) DocumentBuilderFactory.newInstance().newDocumentBuilder().getDOMImplementation();
      return inputs.createLSInput();
    } catch (javax.xml.parsers.ParserConfigurationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
