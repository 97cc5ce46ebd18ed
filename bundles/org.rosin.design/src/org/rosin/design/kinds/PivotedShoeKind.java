package org.rosin.design.kinds;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.design.device.DeviceKind;
import org.rosin.design.device.Ratings;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.template.Template;
import org.rosin.mechanics.device.PivotedShoeStatics;
import org.rosin.mechanics.device.Rating;
import org.rosin.mechanics.device.SymmetricLining;
import org.rosin.model.device.Device;
import org.rosin.model.device.DevicePackage;
import org.rosin.model.device.PivotedShoe;

/** Drums with pivoted shoes. */
public final class PivotedShoeKind implements DeviceKind {
  @Override
  public EClass model() {
    return DevicePackage.Literals.PIVOTED_SHOE;
  }

  @Override
  public Rating rating(Device device) {
    var d = (PivotedShoe) device;
    var lining = new SymmetricLining(d.getRadius(), d.getWidth(), d.getWrap());
    return Ratings.of(new PivotedShoeStatics(lining, d.getShoes()), d.getMu(), d);
  }

  @Override
  public DeviceDrawing drawing(Subject subject) {
    return new PivotedShoeDrawing((PivotedShoeStatics) subject.rating().statics(), subject);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        new Template(
            "pivoted-brake",
            "Pivoted-shoe brake",
            "Two pivoted shoes stop a loaded conveyor.",
            PivotedShoeKind.class));
  }
}
