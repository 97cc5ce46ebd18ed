package org.rosin.ui.form;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.units.Measure;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Validation;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Listeners;
import org.rosin.ui.Units;

/**
 * A model object under edit, with undo, listeners and its faults. Forms and tables work on this,
 * whether it is an editor's document or a dialog's own object. For the UI thread alone.
 */
public final class Editing<T extends EObject> {
  private final T root;
  private final Function<T, List<InputException>> validation;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final UnreadTexts unreadable = new UnreadTexts();
  private final Listeners listeners = new Listeners();
  private @Nullable List<InputException> problems;
  private @Nullable Step typing;
  private String typingIn = "";
  private Function<Input, Measure> measures = input -> input.spec().measure();

  public Editing(T root) {
    this(root, Validation::problems);
  }

  public Editing(T root, Function<T, List<InputException>> validation) {
    this.root = root;
    this.validation = validation;
    // The change recorder adopts an object that has neither a container nor a resource.
    if (root.eResource() == null && root.eContainer() == null) {
      new ResourceImpl().getContents().add(root);
    }
  }

  /** The live object. It stays the same one, but what it contains may be replaced by any change. */
  public T root() {
    return root;
  }

  /** Lets the field of a single number take another unit of the same dimension. */
  public void showFieldsIn(Function<Input, Measure> measure) {
    measures = measure;
  }

  FieldUnit field(Input input) {
    return new FieldUnit(input, measures.apply(input));
  }

  /** A copy that another thread may read. */
  public T snapshot() {
    return EcoreUtil.copy(root);
  }

  /**
   * Makes any mutation below the root one undo step. If it throws, it is rolled back and the
   * exception is passed on.
   */
  public void change(String label, Runnable mutation) {
    Debouncer.flushAll();
    endTyping();
    try {
      execute(label, mutation);
    } finally {
      changed();
    }
  }

  /** Takes over the whole content of another object of the same class, as one undo step. */
  public void replace(String label, T content) {
    if (content.eClass() != root.eClass()) {
      throw new InputException(
          "", "It holds another kind of document. Close it and open it again.");
    }
    T source = EcoreUtil.copy(content);
    Debouncer.flushAll();
    unreadable.clear();
    change(
        label,
        () -> {
          for (EStructuralFeature feature : root.eClass().getEAllStructuralFeatures()) {
            Object value = source.eGet(feature);
            if (source.eIsSet(feature)) {
              root.eSet(feature, value instanceof List<?> items ? List.copyOf(items) : value);
            } else {
              root.eUnset(feature);
            }
          }
        });
  }

  /**
   * Sets an input from a field. Calls for one input make one undo step until {@link #endTyping}.
   * Text that cannot be read leaves the value from before the typing, and counts as a problem.
   */
  void type(Input input, String text) {
    if (typing != null && typingIn.equals(input.name())) {
      done.pop().undo();
    }
    typing = null;
    typingIn = input.name();
    unreadable.remove(input);
    try {
      typing = execute(input.title(), () -> input.set(field(input).read(text), Units.current()));
    } catch (InputException e) {
      unreadable.put(input, text, e);
    }
    changed();
  }

  /**
   * Sets an input from a cell, as one undo step with what follows from it. Text that cannot be read
   * leaves the value, and counts as a problem.
   */
  void enter(Input input, String text, Runnable followUp) {
    Debouncer.flushAll();
    endTyping();
    unreadable.remove(input);
    try {
      execute(
          input.title(),
          () -> {
            input.set(text, Units.current());
            followUp.run();
          });
    } catch (InputException e) {
      unreadable.put(input, text, e);
    }
    changed();
  }

  /** Whether the text would leave the object free of faults. Nothing is changed. */
  boolean accepts(Input input, String text) {
    T trial = snapshot();
    try {
      Inputs.find(trial, input.name()).set(field(input).read(text), Units.current());
      return validation.apply(trial).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  /** Closes the undo step that a field has been adding to. */
  public void endTyping() {
    typing = null;
  }

  /** The text that was typed for an input, if it could not be read. */
  Optional<String> unread(Input input) {
    return unreadable.of(input);
  }

  boolean isUnreadable(Input input) {
    return unread(input).isPresent();
  }

  void dropUnreadable(Input input) {
    if (unreadable.remove(input)) {
      changed();
    }
  }

  private @Nullable Step execute(String label, Runnable mutation) {
    T before = snapshot();
    var step = new Step(root, label, mutation);
    step.execute();
    if (step.failure != null) {
      step.undo();
      throw step.failure;
    }
    if (EcoreUtil.equals(before, root)) {
      step.undo();
      return null;
    }
    done.push(step);
    undone.clear();
    return step;
  }

  /** What undo would take back. */
  public Optional<String> undoLabel() {
    return unreadable.isEmpty()
        ? Optional.ofNullable(done.peek()).map(Step::getLabel)
        : Optional.of("Typing");
  }

  public Optional<String> redoLabel() {
    return Optional.ofNullable(undone.peek()).map(Step::getLabel);
  }

  public void undo() {
    Debouncer.flushAll();
    if (unreadable.isEmpty() && !done.isEmpty()) {
      undone.push(done.pop());
      undone.element().undo();
    }
    unreadable.clear();
    afterHistory();
  }

  public void redo() {
    Debouncer.flushAll();
    if (!undone.isEmpty()) {
      done.push(undone.pop());
      done.element().redo();
    }
    afterHistory();
  }

  private void afterHistory() {
    endTyping();
    changed();
  }

  /** Every fault, text that could not be read first. */
  public List<InputException> problems() {
    if (problems == null) {
      problems = Stream.concat(unreadable.faults(root), validation.apply(root).stream()).toList();
    }
    return problems;
  }

  /**
   * The first text that could not be read. The object, and so a snapshot, still has the value from
   * before it.
   */
  public Optional<InputException> unreadFault() {
    return unreadable.faults(root).findFirst();
  }

  /** A snapshot for work on another thread. It throws there if a text could not be read. */
  public Supplier<T> snapshotAsTyped() {
    T copy = snapshot();
    Optional<InputException> unread = unreadFault();
    return () -> {
      if (unread.isPresent()) {
        throw unread.get();
      }
      return copy;
    };
  }

  public Optional<InputException> problem(String inputName) {
    return problems().stream().filter(fault -> fault.input().equals(inputName)).findFirst();
  }

  /** Hears of every change, undo and redo. */
  public void onChange(Widget owner, Runnable listener) {
    listeners.add(owner, listener);
  }

  private void changed() {
    unreadable.follow(root);
    problems = null;
    listeners.fire();
  }

  private static final class Step extends ChangeCommand {
    private final Runnable mutation;
    private @Nullable RuntimeException failure;

    Step(EObject root, String label, Runnable mutation) {
      super(root);
      this.mutation = mutation;
      setLabel(label);
    }

    @Override
    protected void doExecute() {
      try {
        mutation.run();
      } catch (RuntimeException e) {
        failure = e;
      }
    }
  }
}
