package org.rosin.study;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.units.Measure;
import org.rosin.model.document.Document;
import org.rosin.model.document.DocumentPackage;
import org.rosin.model.document.impl.DocumentImpl;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;

/** A steel beam 20 mm wide and 1 m long under 1200 N m. Its model is made here, not generated. */
public final class BeamKind implements DocumentKind {
  private static final EClass BEAM = describe();

  private static EClass describe() {
    EAttribute depth = EcoreFactory.eINSTANCE.createEAttribute();
    depth.setName("depth");
    depth.setEType(EcorePackage.Literals.EDOUBLE);
    depth.setUnsettable(true);
    EcoreUtil.setAnnotation(depth, "rosin", "measure", "LENGTH");
    EClass beam = EcoreFactory.eINSTANCE.createEClass();
    beam.setName("Beam");
    beam.getESuperTypes().add(DocumentPackage.Literals.DOCUMENT);
    beam.getEStructuralFeatures().add(depth);
    EPackage model = EcoreFactory.eINSTANCE.createEPackage();
    model.setName("beam");
    model.setNsPrefix("beam");
    model.setNsURI("urn:rosin:beam");
    model.getEClassifiers().add(beam);
    model.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          public EObject create(EClass type) {
            var document = new DocumentImpl() {};
            document.eSetClass(type);
            return document;
          }
        });
    return beam;
  }

  static Document create() {
    return (Document) EcoreUtil.create(BEAM);
  }

  @Override
  public EClass model() {
    return BEAM;
  }

  @Override
  public List<String> endings() {
    return List.of("beam");
  }

  @Override
  public Role role() {
    return Role.CHECKED;
  }

  @Override
  public String helpPage(Document document, String editorPage) {
    return "README.md";
  }

  @Override
  public Result analyse(Document document, Resolver files, Detail detail, Progress progress) {
    double depth = Inputs.find(document, "depth").number();
    return Result.builder()
        .put("mass", "Mass", 7850 * 0.02 * depth, Measure.MASS)
        .add(
            Check.atMost(
                "stress",
                "Stress",
                Measure.PRESSURE.of(6 * 1200 / (0.02 * depth * depth)),
                OptionalDouble.of(100e6),
                Phrase.of("given")))
        .build();
  }
}
