package org.rosin.ui.design.tools;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.result.Result;
import org.rosin.design.solve.SolveFor;
import org.rosin.model.design.Design;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;
import org.rosin.ui.design.DesignEditor;
import org.rosin.ui.form.InputErrors;

/** Opens Solve For on the design in front. */
public final class SolveForHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (Workspace.page().getActiveEditor() instanceof DesignEditor editor) {
      Debouncer.flushAll();
      editor.analysis().whenSettled(() -> open(editor));
    }
    return null;
  }

  private static void open(DesignEditor editor) {
    Optional<InputException> fault = editor.analysis().fault();
    if (fault.isPresent()) {
      Messages.error(
          "The design must be complete first",
          new InputException("", "{}", InputErrors.titled(editor.document(), fault.get())));
      return;
    }
    Result now = editor.analysis().latest().orElseThrow().analysis().all();
    new SolveForDialog<Design>(
            Messages.shell(), editor.editing(), now, editor.lastFocus(), SolveFor::of)
        .open();
  }
}
