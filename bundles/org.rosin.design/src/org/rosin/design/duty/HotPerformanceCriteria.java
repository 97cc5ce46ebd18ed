package org.rosin.design.duty;

import java.util.Map;
import org.rosin.model.io.Migration;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * From format 1 to 2: a duty that was made from a preset of UN Regulation 13 gets that rule's pass
 * criteria, as the preset now has them. All other new inputs of format 2 are optional.
 */
public final class HotPerformanceCriteria implements Migration {
  /** The least hot deceleration in m/s^2, by the name that the preset gave its duty. */
  private static final Map<String, String> DECELERATIONS =
      Map.of(
          "UN R13 Type I, M1",
          "4.64",
          "UN R13 Type I, M2",
          "4.0",
          "UN R13 Type I, N1",
          "4.0",
          "UN R13 Type I, heavy vehicle",
          "4.0");

  @Override
  public void apply(Element root) {
    NodeList duties = root.getElementsByTagName("duties");
    for (int i = 0; i < duties.getLength(); i++) {
      var duty = (Element) duties.item(i);
      NodeList names = duty.getElementsByTagName("name");
      String deceleration =
          names.getLength() == 0 ? null : DECELERATIONS.get(names.item(0).getTextContent());
      if (deceleration != null) {
        append(duty, "min-hot-share", "0.6");
        append(duty, "min-hot-deceleration", deceleration);
      }
    }
  }

  private static void append(Element parent, String name, String value) {
    parent.appendChild(parent.getOwnerDocument().createElement(name)).setTextContent(value);
  }
}
