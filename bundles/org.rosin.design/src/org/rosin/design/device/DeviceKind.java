package org.rosin.design.device;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.template.Template;
import org.rosin.mechanics.device.Rating;
import org.rosin.mechanics.device.Walls;
import org.rosin.model.device.Device;
import org.rosin.model.device.Lined;
import org.rosin.model.kind.Extension;

/**
 * A kind of brake or clutch. From this come its calculator, its form, its checks and its part of a
 * report. Each method is called only with a device of its {@link #model}, whose inputs are valid.
 */
public interface DeviceKind extends Extension {
  /** A subclass of {@code Device}. Its name is that of the calculator and of the manual's page. */
  EClass model();

  /** The statics of a device, with its given load. */
  Rating rating(Device device);

  /** The thicknesses of metal and lining. This default serves any {@code Lined} device. */
  default Walls walls(Device device) {
    var lined = (Lined) device;
    return new Walls(lined.getRotorThickness(), lined.getLiningThickness(), 0);
  }

  /** The drawing of a subject whose statics came from {@link #rating}. */
  DeviceDrawing drawing(Subject subject);

  List<Template> templates();
}
