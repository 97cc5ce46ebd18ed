package org.rosin.design.drawing.sketch;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.units.Amount;
import org.rosin.core.units.UnitSystem;
import org.rosin.graphics.Look;
import org.rosin.graphics.Text;
import org.rosin.graphics.Theme;

/**
 * The words of a label: a name over its values.
 *
 * @param input the name of the input that it shows, or empty
 * @param amount the value, if it is a single one
 */
public record Caption(String input, String name, Optional<Amount> amount, List<Phrase> details) {
  private static final double LEADING = 12;
  private static final double WIDEST = 150;

  public static Caption of(String input, String name, Amount amount) {
    return new Caption(input, name, Optional.of(amount), List.of());
  }

  public static Caption note(String input, String name, Phrase... details) {
    return new Caption(input, name, Optional.empty(), List.of(details));
  }

  /** Whether it has a value to show, or needs none. */
  boolean known() {
    return amount.isEmpty() || Double.isFinite(amount.get().value());
  }

  public List<String> lines(UnitSystem units) {
    return Stream.of(
            Stream.of(name),
            amount.stream().map(value -> value.in(units)),
            details.stream().map(detail -> detail.in(units)))
        .flatMap(lines -> lines)
        .map(line -> Text.PLAIN.fit(line, WIDEST))
        .toList();
  }

  /** Its width and height. */
  public Vec size(UnitSystem units) {
    List<String> lines = lines(units);
    double widest = lines.stream().mapToDouble(Text.PLAIN::width).max().orElse(0);
    return new Vec(widest + 4, lines.size() * LEADING + 2);
  }

  void paint(Graphics2D graphics, Rectangle2D box, Ink ink, Look look) {
    Theme theme = look.theme();
    boolean highlighted = Part.isHighlighted(input, look);
    graphics.setColor(highlighted ? theme.accent() : theme.veil());
    graphics.fill(box);
    List<String> lines = lines(look.units());
    for (int i = 0; i < lines.size(); i++) {
      java.awt.Color colour = ink == Ink.DIMENSION && i > 0 ? theme.ink() : ink.colour(theme);
      Text.PLAIN.draw(
          graphics,
          lines.get(i),
          box.getCenterX() - Text.PLAIN.width(lines.get(i)) / 2,
          box.getY() + i * LEADING,
          highlighted ? theme.paper() : colour);
    }
  }
}
