package org.rosin.model.io;

import java.io.CharConversionException;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.jspecify.annotations.Nullable;
import org.rosin.model.input.Descriptions;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads EMF's XML, and makes an error of all that EMF would pass over or fetch from elsewhere. */
final class StrictHandler extends SAXXMLHandler {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  StrictHandler(XMLResource resource, XMLHelper helper, Map<String, Object> options) {
    super(resource, helper, options);
  }

  static String explain(Resource.Diagnostic error) {
    if (error instanceof FeatureNotFoundException unknown) {
      return "<" + unknown.getName() + "> is not known here.";
    }
    if (error instanceof IllegalValueException illegal) {
      return Descriptions.name(illegal.getFeature())
          + " cannot be \""
          + brief(illegal.getValue())
          + "\".";
    }
    if (error instanceof Exception fault && fault.getCause() instanceof SAXParseException syntax) {
      return Preamble.explain(syntax);
    }
    if (error instanceof Exception fault && fault.getCause() instanceof CharConversionException) {
      return Preamble.NOT_TEXT;
    }
    return error.getMessage().replaceFirst(" \\(document, \\d+, \\d+\\)$", "");
  }

  private static String brief(@Nullable Object value) {
    String text =
        value instanceof EObject object ? object.eClass().getName() : String.valueOf(value);
    return text.length() > 40 ? text.substring(0, 40) + "..." : text;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    stopAtError();
    if (types.peek() instanceof EAttribute) {
      refuse("<" + name + "> stands inside a value.");
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      String attribute = attributes.getQName(i);
      if (!attribute.startsWith("xmlns") && !Set.of("format", "xsi:type").contains(attribute)) {
        refuse("the attribute " + attribute + " is not known.");
      }
    }
    stopAtError();
    super.startElement(uri, local, name, attributes);
    stopAtError();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (!(types.peek() instanceof EAttribute) && !new String(characters, start, length).isBlank()) {
      refuse("there is text outside any value.");
    }
    super.characters(characters, start, length);
  }

  @Override
  protected void setFeatureValue(
      EObject object, EStructuralFeature feature, @Nullable Object value, int position) {
    if (!feature.isMany() && object.eIsSet(feature)) {
      refuse(Descriptions.name(feature) + " is given twice.");
      return;
    }
    Object clean = value;
    if (feature instanceof EAttribute && feature.getEType() != EcorePackage.Literals.ESTRING) {
      String literal = String.valueOf(value).strip();
      if (literal.isEmpty()
          || (feature.getEType() == EcorePackage.Literals.EDOUBLE && !finite(literal))) {
        refuse(Descriptions.name(feature) + " cannot be \"" + brief(literal) + "\".");
        return;
      }
      clean = literal;
    }
    super.setFeatureValue(object, feature, clean, position);
  }

  private static boolean finite(String literal) {
    return literal.length() < 100
        && NUMBER.matcher(literal).matches()
        && Double.isFinite(Double.parseDouble(literal));
  }

  @Override
  protected @Nullable EPackage getPackageForURI(@Nullable String namespace) {
    EPackage known = namespace == null ? null : extendedMetaData.getPackage(namespace);
    if (known == null) {
      refuse(
          "it is not a kind of document that this Rosin knows, or holds a device that is not installed.");
    }
    return known;
  }

  private void refuse(String cause) {
    error(new XMIException(cause, getLocation(), getLineNumber(), getColumnNumber()));
  }

  private void stopAtError() throws SAXParseException {
    if (!xmlResource.getErrors().isEmpty()) {
      throw new SAXParseException("", locator);
    }
  }
}
