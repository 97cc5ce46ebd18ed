package org.rosin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.template.Template;
import org.rosin.model.input.Inputs;
import org.rosin.ui.design.DesignEditor;

/**
 * Times real key presses in the design editor. It is no test: {@code releng/benchmark/run keys}
 * runs it.
 */
class TypingBenchmark {
  private static final int WARM_UP = 20;
  private static final int KEYS = 30;
  private static final long BETWEEN_KEYS = TimeUnit.MILLISECONDS.toNanos(80);

  private long longestTask;

  @TempDir Path folder;

  @Test
  void typing() throws IOException {
    var plain = new Shell(Display.getCurrent());
    var bare = new Text(plain, SWT.BORDER);
    bare.setSize(120, 30);
    plain.open();
    time("a bare text field", bare, () -> true);
    plain.dispose();

    measure(Template.named("drum-brake"), "design", "width");
    measure(Template.named("caliper-brake"), "design", "inner-radius");
    measure(Template.named("disc-clutch"), "design", "inner-radius");
    measure(Template.named("caliper-brake"), "duty", "cooling.ambient");
  }

  private void measure(Template template, String page, String input) throws IOException {
    DesignEditor editor = Ui.openTemplate(Files.createTempDirectory(folder, page), template);
    editor.showPage(page);
    editor.reveal(input);
    Text field = Ui.find(input, Text.class);
    time(
        template.id() + ", page " + page,
        field,
        () ->
            !editor.analysis().stale()
                && Inputs.find(editor.document(), input)
                    .bareText(UnitSystem.SI)
                    .equals(field.getText()));
    Ui.reset();
  }

  /** Types one decimal after another over the last, and waits until each has been shown. */
  private void time(String label, Text field, BooleanSupplier shown) {
    String whole = field.getText().replaceFirst("\\..*", "") + ".";
    field.getShell().forceActive();
    field.setFocus();
    var times = new double[KEYS];
    for (int key = -WARM_UP; key < KEYS; key++) {
      if (key == 0) {
        longestTask = 0;
      }
      char digit = (char) ('2' + Math.floorMod(key, 7));
      // A new value each time, so that no result has been seen before.
      String stem = whole + (key + WARM_UP);
      field.setText(stem + "1");
      Ui.settle();
      pause();
      field.setSelection(stem.length(), stem.length() + 1);
      long start = System.nanoTime();
      press(digit);
      dispatchUntil(() -> field.getText().equals(stem + digit) && shown.getAsBoolean());
      dispatchUntil(() -> !dispatch());
      times[Math.max(0, key)] = (System.nanoTime() - start) / 1e6;
      pause();
    }
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT,
        "typing: %-32s median %5.1f ms, slowest %5.1f ms, longest UI task %5.1f ms%n",
        label,
        times[KEYS / 2],
        times[KEYS - 1],
        longestTask / 1e6);
  }

  private void pause() {
    long start = System.nanoTime();
    dispatchUntil(() -> System.nanoTime() - start > BETWEEN_KEYS);
  }

  private static void press(char key) {
    for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
      var event = new Event();
      event.type = type;
      event.character = key;
      assertTrue(Display.getCurrent().post(event));
    }
  }

  private void dispatchUntil(BooleanSupplier done) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
    while (!done.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, "The key did not arrive");
      if (!dispatch()) {
        LockSupport.parkNanos(200_000);
      }
    }
  }

  private boolean dispatch() {
    long start = System.nanoTime();
    boolean worked = Display.getCurrent().readAndDispatch();
    longestTask = Math.max(longestTask, System.nanoTime() - start);
    return worked;
  }
}
