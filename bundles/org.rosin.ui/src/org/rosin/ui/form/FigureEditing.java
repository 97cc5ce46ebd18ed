package org.rosin.ui.form;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.rosin.graphics.InputFigure;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.chart.FigureCanvas;

/**
 * Edits inputs on a figure. A click on a value types it, a handle drags it, and a click on a part
 * shows its field. With the keyboard, Left and Right choose, Up and Down step, and Enter types.
 */
public final class FigureEditing {
  /** In pixels: half the side of a handle, and how near the pointer must come. */
  private static final int HANDLE = 3;

  private static final int REACH = 7;
  private static final int FIELD_WIDTH = 100;

  private final FigureCanvas canvas;
  private final Editing<?> editing;
  private final Consumer<String> reveal;
  private List<Object> laidOut = List.of();
  private List<InputFigure.Spot> spots = List.of();
  private String chosen = "";
  private boolean hovering;
  private @Nullable Drag drag;

  /** A handle in the hand, with the value that its input had when it was taken. */
  private record Drag(String input, InputFigure.Handle handle, double value) {}

  private FigureEditing(FigureCanvas canvas, Editing<?> editing, Consumer<String> reveal) {
    this.canvas = canvas;
    this.editing = editing;
    this.reveal = reveal;
  }

  /**
   * Makes a canvas editable.
   *
   * @param reveal shows the field of an input
   */
  public static void attach(FigureCanvas canvas, Editing<?> editing, Consumer<String> reveal) {
    var editor = new FigureEditing(canvas, editing, reveal);
    canvas.addListener(SWT.MouseDown, editor::press);
    canvas.addListener(SWT.MouseMove, editor::move);
    canvas.addListener(SWT.MouseUp, event -> editor.release());
    canvas.addListener(SWT.MouseExit, event -> editor.hover(false));
    canvas.addListener(SWT.KeyDown, editor::key);
    canvas.addListener(SWT.Paint, event -> editor.paintHandles(event.gc));
    canvas.addListener(
        SWT.FocusIn,
        event ->
            Messages.status(
                "Left and Right choose an input. Up and Down step it, and Enter types it."));
    canvas.addListener(
        SWT.FocusOut,
        event -> {
          editor.choose("");
          Messages.status("");
        });
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    || event.detail == SWT.TRAVERSE_PAGE_NEXT
                    || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS);
  }

  /** Those of the figure as it is shown, whose inputs apply. */
  private List<InputFigure.Spot> spots() {
    Point size = canvas.getSize();
    if (!(canvas.figure().orElse(null) instanceof InputFigure figure)) {
      return List.of();
    }
    if (laidOut.isEmpty()
        || laidOut.get(0) != figure
        || !laidOut.subList(1, 3).equals(List.of(size, Units.current()))) {
      laidOut = List.of(figure, size, Units.current());
      List<Input> inputs = Inputs.all(editing.root());
      spots =
          figure.spots(size.x, size.y, Units.current()).stream()
              .filter(spot -> input(inputs, spot.input()).isPresent())
              .toList();
    }
    return spots;
  }

  private Optional<Input> input(String name) {
    return input(Inputs.all(editing.root()), name);
  }

  /** For a row, its first input. */
  private static Optional<Input> input(List<Input> inputs, String name) {
    return inputs.stream()
        .filter(
            input ->
                (name.endsWith(".") ? input.name().startsWith(name) : input.name().equals(name))
                    && input.applies())
        .findFirst();
  }

  private Optional<InputFigure.Spot> handleAt(Event pointer) {
    return spots().stream()
        .filter(
            spot ->
                spot.handle()
                    .filter(handle -> handle.at().distance(pointer.x, pointer.y) <= REACH)
                    .isPresent())
        .min(
            Comparator.comparingDouble(
                spot -> spot.handle().orElseThrow().at().distance(pointer.x, pointer.y)));
  }

  private Optional<InputFigure.Spot> spotAt(Event pointer) {
    return spots().stream()
        .filter(spot -> spot.area().intersects(pointer.x - 2.0, pointer.y - 2.0, 4, 4))
        .findFirst();
  }

  private void press(Event pointer) {
    if (pointer.button != 1) {
      return;
    }
    Optional<InputFigure.Spot> taken = handleAt(pointer);
    Optional<InputFigure.Spot> clicked = spotAt(pointer);
    canvas.forceFocus();
    Debouncer.flushAll();
    if (taken.isPresent()) {
      choose(taken.get().input());
      drag =
          input(chosen)
              .map(input -> new Drag(chosen, taken.get().handle().orElseThrow(), input.number()))
              .orElse(null);
      canvas.hold(drag != null);
    } else {
      clicked.ifPresent(this::open);
    }
  }

  private void move(Event pointer) {
    Drag held = drag;
    if (held != null) {
      double factor = held.handle.factor().applyAsDouble(new Point2D.Double(pointer.x, pointer.y));
      input(held.input)
          .ifPresent(
              input ->
                  Stepping.scaled(editing.field(input), held.value, factor)
                      .ifPresent(text -> set(input, text)));
    } else {
      hover(true);
      int cursor =
          handleAt(pointer).isPresent()
              ? SWT.CURSOR_SIZEALL
              : spotAt(pointer).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
      canvas.setCursor(canvas.getDisplay().getSystemCursor(cursor));
    }
  }

  /**
   * A value that would make the document faulty is not taken, so that the picture never vanishes.
   */
  private void set(Input input, String text) {
    if (!text.equals(editing.field(input).text()) && editing.accepts(input, text)) {
      editing.type(input, text);
    }
  }

  private void release() {
    if (drag != null) {
      drag = null;
      editing.endTyping();
      canvas.hold(false);
    }
  }

  private void hover(boolean over) {
    if (hovering != over) {
      hovering = over;
      canvas.redraw();
    }
  }

  private void choose(String name) {
    editing.endTyping();
    chosen = name;
    canvas.setHighlight(name);
  }

  private void key(Event key) {
    List<String> names = spots().stream().map(InputFigure.Spot::input).distinct().toList();
    if (names.isEmpty()) {
      return;
    }
    if (key.keyCode == SWT.ARROW_RIGHT || key.keyCode == SWT.ARROW_LEFT) {
      int at = names.indexOf(chosen);
      choose(
          names.get(
              key.keyCode == SWT.ARROW_RIGHT
                  ? (at + 1) % names.size()
                  : (at <= 0 ? names.size() : at) - 1));
      input(chosen)
          .ifPresent(
              input -> Messages.status(chosen.endsWith(".") ? input.place() : input.title()));
    } else if (key.keyCode == SWT.CR || key.keyCode == SWT.KEYPAD_CR) {
      spots().stream()
          .filter(spot -> spot.input().equals(chosen))
          .findFirst()
          .ifPresent(this::open);
    } else if (!chosen.endsWith(".")) {
      input(chosen)
          .ifPresent(
              input ->
                  Stepping.stepped(editing.field(input), Stepping.steps(key))
                      .ifPresent(text -> set(input, text)));
    }
  }

  private void open(InputFigure.Spot spot) {
    input(spot.input())
        .ifPresent(
            input -> {
              if (spot.label() && input.spec().numeric() && input.name().equals(spot.input())) {
                type(input, spot.area());
              } else {
                reveal.accept(input.name());
              }
            });
  }

  /** A field over the label. Enter or leaving it takes the text, and Escape drops it. */
  private void type(Input input, Rectangle2D label) {
    var field = Forms.id(new Text(canvas, SWT.BORDER | SWT.CENTER), "figure:field");
    int height = field.computeSize(FIELD_WIDTH, SWT.DEFAULT).y;
    Point room = canvas.getSize();
    field.setBounds(
        (int) Math.max(0, Math.min(room.x - FIELD_WIDTH, label.getCenterX() - FIELD_WIDTH / 2.0)),
        (int) Math.max(0, Math.min(room.y - height, label.getCenterY() - height / 2.0)),
        FIELD_WIDTH,
        height);
    String before = editing.field(input).text();
    field.setText(before);
    field.selectAll();
    field.setFocus();
    canvas.setHighlight(input.name());
    Messages.status(
        input.title()
            + ", in "
            + editing.field(input).measure().unit(Units.current())
            + " or any other unit. Enter takes it, and Escape drops it.");
    Consumer<Boolean> close =
        take -> {
          if (field.getEditable()) {
            field.setEditable(false);
            String text = field.getText();
            // A widget must not be disposed within its own key event.
            canvas
                .getDisplay()
                .asyncExec(
                    () ->
                        finish(
                            field,
                            input.name(),
                            take && !text.equals(before) ? Optional.of(text) : Optional.empty()));
          }
        };
    field.addListener(SWT.DefaultSelection, event -> close.accept(true));
    field.addListener(SWT.FocusOut, event -> close.accept(true));
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            close.accept(false);
          }
        });
  }

  private void finish(Text field, String name, Optional<String> text) {
    if (field.isDisposed()) {
      return;
    }
    if (field.isFocusControl()) {
      canvas.forceFocus();
    }
    field.dispose();
    choose(canvas.isFocusControl() ? name : "");
    text.ifPresent(
        typed ->
            input(name)
                .ifPresent(
                    input ->
                        Messages.attempt(
                            input.title() + " was not changed",
                            () ->
                                editing.change(
                                    input.title(),
                                    () ->
                                        input.set(
                                            editing.field(input).read(typed), Units.current())))));
  }

  private void paintHandles(GC gc) {
    if (drag == null && (hovering || canvas.isFocusControl()) && canvas.isCurrent()) {
      gc.setForeground(Skin.accent());
      for (InputFigure.Spot spot : spots()) {
        spot.handle()
            .map(InputFigure.Handle::at)
            .ifPresent(
                at -> {
                  int x = (int) Math.round(at.getX()) - HANDLE;
                  int y = (int) Math.round(at.getY()) - HANDLE;
                  gc.setBackground(spot.input().equals(chosen) ? Skin.accent() : Skin.background());
                  gc.fillRectangle(x, y, 2 * HANDLE, 2 * HANDLE);
                  gc.drawRectangle(x, y, 2 * HANDLE, 2 * HANDLE);
                });
      }
    }
  }
}
