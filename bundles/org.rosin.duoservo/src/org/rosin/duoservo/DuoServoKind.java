package org.rosin.duoservo;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.design.device.DeviceKind;
import org.rosin.design.device.Ratings;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.template.Template;
import org.rosin.mechanics.device.Rating;
import org.rosin.model.device.Device;
import org.rosin.model.duoservo.DuoServo;
import org.rosin.model.duoservo.DuoservoPackage;

/** Adds the duo-servo drum brake to Rosin. */
public final class DuoServoKind implements DeviceKind {
  /** After the kinds that come with the design feature. */
  @Override
  public int rank() {
    return 110;
  }

  @Override
  public EClass model() {
    return DuoservoPackage.Literals.DUO_SERVO;
  }

  @Override
  public Rating rating(Device device) {
    var d = (DuoServo) device;
    var statics =
        new DuoServoStatics(
            d.getRadius(),
            d.getWidth(),
            d.getPrimaryWrap(),
            d.getSecondaryWrap(),
            d.getForceDistance(),
            d.getLinkDistance(),
            d.getAnchorDistance());
    return Ratings.of(statics, d.getMu(), d);
  }

  @Override
  public DeviceDrawing drawing(Subject subject) {
    return new DuoServoDrawing((DuoServoStatics) subject.rating().statics(), subject);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        new Template(
            "duo-servo-brake",
            "Duo-servo brake",
            "Two linked shoes stop the wheel of a tow tractor in both directions.",
            DuoServoKind.class));
  }
}
