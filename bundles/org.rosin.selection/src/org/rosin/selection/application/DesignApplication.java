package org.rosin.selection.application;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignEdits;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.design.DesignFactory;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.kind.MachineApplication;
import org.rosin.model.kind.Proposal;
import org.rosin.model.kind.Proposals;
import org.rosin.selection.Order;
import org.rosin.selection.Outcome;
import org.rosin.selection.Selection;
import org.rosin.study.advice.Choices;

/**
 * An application that leads to a brake or a clutch. Its machine stands beside this class, as
 * name=value lines in the file ID.txt. There {@code {name}} stands for an answer, and {@code
 * {1/name}} for the period of a rate.
 */
abstract class DesignApplication implements MachineApplication {
  private static final Pattern ANSWER = Pattern.compile("\\{(1/)?([a-z-]+)}");

  /** The margin that is aimed at. If no size has it, those that pass without it are offered. */
  private static final double RESERVE = 0.1;

  private static final int MOST_OF_A_FAMILY = 3;

  private final EClass questions;
  private final List<Family> usual;
  private final List<Family> heavier;

  /** The {@code heavier} families are tried in turn, for as long as nothing passes. */
  DesignApplication(EClass questions, List<Family> usual, List<Family> heavier) {
    this.questions = questions;
    this.usual = usual;
    this.heavier = heavier;
  }

  @Override
  public final EClass questions() {
    return questions;
  }

  @Override
  public final int rank() {
    return 10;
  }

  @Override
  public final Proposals propose(EObject answers, Progress progress) {
    return propose(answers, MOST_OF_A_FAMILY, usual.size(), progress);
  }

  /**
   * Offers up to {@code sizes} designs of a family.
   *
   * @param families how many are tried even if an earlier one has passed
   */
  final Proposals propose(EObject answers, int sizes, int families, Progress progress) {
    Design machine = machine(answers);
    var tried = new ArrayList<Selection>();
    for (Family family : Stream.concat(usual.stream(), heavier.stream()).toList()) {
      if (tried.size() < families
          || tried.stream().allMatch(selection -> offered(selection, sizes).isEmpty())) {
        Design design = EcoreUtil.copy(machine);
        tried.add(Selection.ofSmallest(design, family.sizes(design), RESERVE, sizes, progress));
      }
    }
    var notes = new LinkedHashSet<>(List.of(machine.getNotes()));
    var warnings = new ArrayList<Phrase>();
    var fitting = new ArrayList<Proposal>();
    var tooStrong = new ArrayList<Proposal>();
    for (Selection selection : tried) {
      for (Outcome outcome : offered(selection, sizes)) {
        Design design = selection.design(outcome);
        Result analysis =
            DesignAnalysis.of(DesignCase.of(design), Detail.NUMBERS, progress.silent()).all();
        boolean atLowest =
            outcome
                .candidate()
                .setting()
                .filter(
                    range ->
                        outcome.setting() == range.lowest() && range.lowest() < range.highest())
                .isPresent();
        List<Finding> odd =
            analysis.findings().stream()
                .filter(finding -> finding.code().equals(Choices.OUT_OF_PROPORTION))
                .toList();
        odd.forEach(
            finding -> warnings.add(Phrase.of("{}: {}", outcome.title(), finding.message())));
        (atLowest || !odd.isEmpty() ? tooStrong : fitting)
            .add(
                Proposal.of(
                    outcome.title(),
                    analysis,
                    design.getMachine().getService().getLiteral(),
                    design));
        notes.add(selection.candidates().remark());
      }
    }
    fitting.addAll(tooStrong);
    return new Proposals(
        fitting,
        Stream.concat(
                fitting.isEmpty() ? nearestMiss(tried).stream() : warnings.stream(),
                notes.stream().map(note -> Phrase.of("{}", note)))
            .toList());
  }

  /** The smallest that pass, one of each diameter. */
  private static List<Outcome> offered(Selection selection, int sizes) {
    List<Outcome> passing = selection.passing(Order.SIZE);
    var bySize = new TreeMap<Double, Outcome>();
    (passing.isEmpty()
            ? selection.others().stream().filter(one -> one.status() == Outcome.Status.NO_RESERVE)
            : passing.stream())
        .forEach(one -> bySize.putIfAbsent(one.candidate().diameter(), one));
    return bySize.values().stream().limit(sizes).toList();
  }

  private static Optional<Phrase> nearestMiss(List<Selection> tried) {
    return tried.stream()
        .flatMap(selection -> selection.others().stream())
        .min(Outcome.bestFirst())
        .map(one -> Phrase.of("The nearest miss is {}: {}", one.title(), one.reason()));
  }

  /** A design that has all but its device and its materials. */
  final Design machine(EObject answers) {
    Design design = DesignFactory.eINSTANCE.createDesign();
    DesignEdits.apply(
        design,
        Template.assignments(DesignApplication.class, id()).stream()
            .map(
                line ->
                    new Assignment(
                        line.name(),
                        ANSWER
                            .matcher(line.value())
                            .replaceAll(
                                found -> {
                                  Input answer = Inputs.find(answers, found.group(2));
                                  return found.group(1) == null
                                      ? answer.text(UnitSystem.SI)
                                      : Numbers.round(1 / answer.number(), 6) + " s";
                                })))
            .toList());
    complete(design);
    return design;
  }

  /** Adds to the machine what only some answers call for. */
  void complete(Design design) {}
}
