package org.rosin.design.kinds;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.design.Optionals;
import org.rosin.design.device.DeviceKind;
import org.rosin.design.device.Ratings;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.template.Template;
import org.rosin.mechanics.device.JawStatics;
import org.rosin.mechanics.device.Rating;
import org.rosin.mechanics.device.Walls;
import org.rosin.model.device.Device;
import org.rosin.model.device.DevicePackage;
import org.rosin.model.device.Jaw;

/** Jaw clutches. */
public final class JawKind implements DeviceKind {
  @Override
  public EClass model() {
    return DevicePackage.Literals.JAW;
  }

  @Override
  public Rating rating(Device device) {
    var d = (Jaw) device;
    var allowables =
        new JawStatics.Allowables(
            Optionals.of(d.isSetAllowableBearingStress(), d.getAllowableBearingStress()),
            Optionals.of(d.isSetAllowableShearStress(), d.getAllowableShearStress()),
            Optionals.of(d.isSetSpringForce(), d.getSpringForce()));
    var statics =
        new JawStatics(
            d.getInnerRadius(),
            d.getOuterRadius(),
            d.getJawHeight(),
            d.getLoadedJaws(),
            d.isSetJawAngle() ? d.getJawAngle() : Double.NaN,
            d.getFlankAngle(),
            allowables);
    return Ratings.of(statics, d.getMu(), d);
  }

  @Override
  public Walls walls(Device device) {
    return new Walls(((Jaw) device).getHubLength(), 0, 0);
  }

  @Override
  public DeviceDrawing drawing(Subject subject) {
    return new JawDrawing((JawStatics) subject.rating().statics(), subject);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        new Template(
            "jaw-clutch", "Jaw clutch", "Inclined jaws couple a slow feed shaft.", JawKind.class));
  }
}
