package org.rosin.study.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultKey;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.io.LinkedDocuments;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.study.DesignEvaluator;
import org.rosin.study.Studies;
import org.rosin.study.StudySupport;

/** Finds the {@link Advice} for one document, which is not changed. */
public final class Adviser {
  private final Document document;
  private final Resolver files;
  private final Choices choices;
  private final List<Lever> levers;
  private final Aim aim;
  private final Trials trials;
  private final Progress progress;
  private final Consumer<List<Remedy>> listener;
  private final Set<Variant> offered = ConcurrentHashMap.newKeySet();
  private final List<Remedy> remedies = new ArrayList<>();

  private Adviser(
      Document original,
      Resolver files,
      double reserve,
      UnitSystem units,
      Consumer<List<Remedy>> listener,
      Progress progress) {
    this.files = files;
    this.listener = listener;
    this.progress = progress;
    document = whole(original, files);
    StudySupport.Analyser analyser = DesignEvaluator.analyser(files);
    aim = new Aim(analyser.analyse(Studies.withoutStudies(document), progress), reserve);
    choices = StudySupport.of(document).choices(document, files);
    levers =
        Stream.concat(
                choices.inputs().stream().map(free -> Lever.of(free, units)),
                choices.sizes().stream()
                    .filter(size -> size.lengths().size() > 1)
                    .map(size -> Lever.of(size, units)))
            .toList();
    trials =
        new Trials(
            document,
            choices.inputs().stream().map(Choices.Free::input).toList(),
            analyser,
            aim,
            progress);
  }

  /**
   * Searches on all cores.
   *
   * @param reserve the least margin of every check
   * @param units those in which the new values are round
   * @param listener gets all remedies so far whenever one is added, on any thread
   * @throws InputException if an input is bad, or the document has no checks
   */
  public static Advice advise(
      Document document,
      Resolver files,
      double reserve,
      UnitSystem units,
      Consumer<List<Remedy>> listener,
      Progress progress) {
    return new Adviser(document, files, reserve, units, listener, progress).run();
  }

  /** A copy that holds its linked documents. */
  static Document whole(Document document, Resolver files) {
    if (DocumentKinds.of(document).role() != DocumentKind.Role.CHECKED) {
      throw new InputException(
          files.file().toString(), "has no checks. Give a brake, a clutch or a vehicle.");
    }
    Document copy = EcoreUtil.copy(document);
    LinkedDocuments.load(copy, files);
    return copy;
  }

  private Advice run() {
    String withReserve =
        aim.reserve() > 0 ? " with a reserve of " + Measure.PERCENT.of(aim.reserve()) : "";
    var findings = new ArrayList<Finding>();
    if (trials.of(Variant.PRESENT).passes()) {
      findings.add(
          Finding.info(
              "passes",
              "Every check that can be made passes{}, so no change is needed.",
              withReserve));
      aim.before().findings().stream().filter(Finding::essential).forEach(findings::add);
      return new Advice(aim.before(), List.of(), findings, List.of(), trials.count());
    }
    var search = new Search(trials, levers, choices.materials(), this::verify, progress);
    search.run();
    List<Remedy> best = best();
    if (best.isEmpty()) {
      findings.add(
          Finding.error(
              "no-advice", "No change was found that makes every check pass{}.", withReserve));
      reasons(search).forEach(reason -> findings.add(Finding.info("obstacle", "{}", reason)));
    } else {
      findings.add(
          Finding.info(
              "advice", "Each of these makes every check pass{}. Take one of them.", withReserve));
      best.get(0).analysis().findings().stream().filter(Finding::essential).forEach(findings::add);
    }
    var notes = new ArrayList<>(choices.notes());
    notes.add(
        Phrase.of(
            "Requirements, limits, duties, loads, friction and material data are never changed. No input grows or shrinks by more than a factor of {}.",
            Lever.REACH));
    notes.add(
        Phrase.of(
            "Rosin does not know the space around the device. Check that a larger piston, lever, spring or shoe fits."));
    return new Advice(aim.before(), best, findings, notes, trials.count());
  }

  /**
   * A full analysis of a new document has the last word. Returns whether the search may end with
   * it.
   */
  private boolean verify(Variant variant) {
    if (!offered.add(variant)) {
      return false;
    }
    Document changed = trials.document(variant);
    DocumentKind kind = DocumentKinds.of(changed);
    Result analysis =
        kind.analyse(Studies.withoutStudies(changed), files, Detail.FULL, progress.silent());
    int count = trials.countOne();
    if (aim.shortfall(variant, analysis) > 0) {
      return false;
    }
    List<ResultKey> keys =
        Stream.concat(kind.keyResults().stream(), StudySupport.of(changed).compared().stream())
            .distinct()
            .toList();
    List<Phrase> effects =
        Stream.concat(
                variant.material().stream()
                    .flatMap(
                        swap ->
                            SideEffects.following(
                                swap, document, changed, variant.values().keySet())),
                SideEffects.of(aim, analysis, keys).stream())
            .toList();
    var remedy =
        new Remedy(
            Change.all(variant),
            variant.size(),
            effects,
            changed,
            analysis,
            count,
            SideEffects.dropped(aim.before(), analysis).findAny().isPresent());
    synchronized (remedies) {
      remedies.add(remedy);
      listener.accept(best());
    }
    return !remedy.dropsChecks();
  }

  /** Without those that only add to another, or change the same inputs further. */
  private List<Remedy> best() {
    var seen = new HashSet<List<String>>();
    return remedies.stream()
        .sorted(Remedy.ORDER)
        .filter(remedy -> remedies.stream().noneMatch(remedy::includes) && seen.add(remedy.names()))
        .toList();
  }

  private List<Phrase> reasons(Search search) {
    if (levers.isEmpty() && choices.materials().isEmpty()) {
      return List.of(
          Phrase.of(
              "This document has no input that advice may change. For a bought unit, choose another from a catalogue."));
    }
    var reasons = new ArrayList<Phrase>();
    Variant nearest = trials.nearest().variant();
    Result analysis = trials.analyse(nearest);
    if (!nearest.equals(Variant.PRESENT)) {
      reasons.add(
          Phrase.of(
              "This comes nearest: {}",
              Change.joined(Change.all(nearest).stream().map(Change::sentence))));
    }
    Aim.errors(analysis).forEach(error -> reasons.add(error.message()));
    List<String> names = aim.before().checks().stream().map(Check::name).toList();
    for (Check check : analysis.checks().stream().filter(aim::isShort).toList()) {
      boolean fixed =
          aim.before().check(check.name()).filter(old -> aim.slack(old) < 0).isPresent()
              && !search.moves(names.indexOf(check.name()));
      reasons.add(
          Phrase.of(
              "{} stays at {}, against the limit {}. {}",
              check.label(),
              check.measure().of(check.value()),
              check.measure().of(check.limit().orElseThrow()),
              fixed
                  ? "No dimension or force that advice may change moves it."
                  : "To mend it, another check would suffer, or an input would have to change too much."));
    }
    analysis.findings().stream()
        .filter(Finding::essential)
        .forEach(finding -> reasons.add(finding.message()));
    return reasons;
  }
}
