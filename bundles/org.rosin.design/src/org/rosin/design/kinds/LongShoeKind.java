package org.rosin.design.kinds;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.design.device.DeviceKind;
import org.rosin.design.device.Ratings;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.template.Template;
import org.rosin.mechanics.device.HingedLining;
import org.rosin.mechanics.device.LongShoeStatics;
import org.rosin.mechanics.device.Rating;
import org.rosin.model.device.Device;
import org.rosin.model.device.DevicePackage;
import org.rosin.model.device.DrumSide;
import org.rosin.model.device.LongShoe;
import org.rosin.model.device.Sharing;

/** Drums with hinged long shoes. */
public final class LongShoeKind implements DeviceKind {
  @Override
  public EClass model() {
    return DevicePackage.Literals.LONG_SHOE;
  }

  @Override
  public Rating rating(Device device) {
    var d = (LongShoe) device;
    List<Boolean> leading =
        switch (d.getShoes()) {
          case LEADING -> List.of(true);
          case TRAILING -> List.of(false);
          case LEADING_TRAILING -> List.of(true, false);
          case LEADING_LEADING -> List.of(true, true);
          case TRAILING_TRAILING -> List.of(false, false);
        };
    var shoes = new ArrayList<LongShoeStatics.Shoe>();
    shoes.add(new LongShoeStatics.Shoe(leading.get(0), d.getForceArm(), 1));
    if (leading.size() == 2) {
      double arm = d.isSetForceArm2() ? d.getForceArm2() : d.getForceArm();
      shoes.add(new LongShoeStatics.Shoe(leading.get(1), arm, d.getForceRatio()));
    }
    var lining =
        new HingedLining(
            d.getRadius(), d.getWidth(), d.getHingeDistance(), d.getHeelAngle(), d.getToeAngle());
    boolean equalPressure = shoes.size() == 2 && d.getSharing() == Sharing.EQUAL_PRESSURE;
    return Ratings.of(
        new LongShoeStatics(
            d.getSide() == DrumSide.INTERNAL, lining, shoes, equalPressure, d.getForceAngle()),
        d.getMu(),
        d);
  }

  @Override
  public DeviceDrawing drawing(Subject subject) {
    return new LongShoeDrawing((LongShoeStatics) subject.rating().statics(), subject);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        new Template(
            "drum-brake",
            "Drum brake",
            "Two long shoes inside a drum stop and hold a hoist.",
            LongShoeKind.class));
  }
}
