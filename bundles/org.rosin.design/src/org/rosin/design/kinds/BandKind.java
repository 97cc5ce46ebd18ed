package org.rosin.design.kinds;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.InputException;
import org.rosin.design.Optionals;
import org.rosin.design.device.DeviceKind;
import org.rosin.design.device.Ratings;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.template.Template;
import org.rosin.mechanics.device.BandStatics;
import org.rosin.mechanics.device.Given;
import org.rosin.mechanics.device.Rating;
import org.rosin.model.device.Band;
import org.rosin.model.device.Device;
import org.rosin.model.device.DevicePackage;

/** Band brakes. */
public final class BandKind implements DeviceKind {
  @Override
  public EClass model() {
    return DevicePackage.Literals.BAND;
  }

  @Override
  public Rating rating(Device device) {
    var d = (Band) device;
    var lever = new BandStatics.Lever(d.getForceArm(), d.getSlackArm(), d.getTightArm());
    if (d.eContainer() != null && !lever.present()) {
      throw new InputException(
          d.getForceArm() > 0 ? "slack-arm" : "force-arm",
          "must be above 0: a design needs a lever that pulls the band.");
    }
    var statics =
        new BandStatics(
            d.getRadius(),
            d.isSetWidth() ? d.getWidth() : Double.NaN,
            d.isSetBlocks() ? d.getBlocks() * d.getBlockAngle() : d.getWrap(),
            d.getBlocks(),
            lever,
            new BandStatics.Strip(
                d.isSetBandThickness() ? d.getBandThickness() : Double.NaN,
                Optionals.of(d.isSetAllowableBandStress(), d.getAllowableBandStress())));
    Optional<Given> tension =
        d.isSetTightTension()
            ? Optional.of(new Given(Given.Kind.TIGHT_TENSION, d.getTightTension()))
            : Optional.empty();
    return Ratings.of(statics, d.getMu(), d, tension);
  }

  @Override
  public DeviceDrawing drawing(Subject subject) {
    return new BandDrawing((BandStatics) subject.rating().statics(), subject);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        new Template(
            "band-brake",
            "Band brake",
            "A differential band lowers the load of a winch.",
            BandKind.class));
  }
}
