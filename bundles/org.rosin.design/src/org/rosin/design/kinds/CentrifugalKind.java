package org.rosin.design.kinds;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.rosin.design.device.DeviceKind;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.template.Template;
import org.rosin.mechanics.device.CentrifugalStatics;
import org.rosin.mechanics.device.Given;
import org.rosin.mechanics.device.Rating;
import org.rosin.mechanics.device.SymmetricLining;
import org.rosin.model.device.Centrifugal;
import org.rosin.model.device.Device;
import org.rosin.model.device.DevicePackage;

/** Centrifugal clutches. */
public final class CentrifugalKind implements DeviceKind {
  @Override
  public EClass model() {
    return DevicePackage.Literals.CENTRIFUGAL;
  }

  @Override
  public Rating rating(Device device) {
    var d = (Centrifugal) device;
    var lining =
        new SymmetricLining(
            d.getRadius(),
            d.isSetWidth() ? d.getWidth() : Double.NaN,
            d.isSetWrap() ? d.getWrap() : Double.NaN);
    var statics =
        new CentrifugalStatics(
            lining,
            d.getShoes(),
            d.getShoeMass(),
            d.getMassRadius(),
            d.getSpringForce(),
            d.getSpeed());
    return new Rating(
        statics,
        d.getMu(),
        new Given(Given.Kind.SPEED, d.getSpeed()),
        OptionalDouble.of(d.getSpeed()),
        OptionalDouble.empty());
  }

  @Override
  public DeviceDrawing drawing(Subject subject) {
    return new CentrifugalDrawing((CentrifugalStatics) subject.rating().statics(), subject);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        new Template(
            "centrifugal-clutch",
            "Centrifugal clutch",
            "Four shoes let a motor run up before it takes a fan.",
            CentrifugalKind.class));
  }
}
