package org.rosin.design.device;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.core.Spelling;
import org.rosin.model.design.Design;
import org.rosin.model.device.Device;
import org.rosin.model.input.Descriptions;
import org.rosin.model.kind.Extensions;

/** Finds the installed kinds of device. */
public final class Devices {
  private Devices() {}

  public static List<DeviceKind> all() {
    return Extensions.of(DeviceKind.class);
  }

  /** The model of every kind. {@link Descriptions#name} gives each its calculator's name. */
  public static List<EClass> kinds() {
    return all().stream().map(DeviceKind::model).toList();
  }

  public static DeviceKind kindOf(Device device) {
    return all().get(kinds().indexOf(device.eClass()));
  }

  /** The kind with this name, such as {@code long-shoe}; an unknown one is bad input. */
  public static EClass kind(String name) {
    List<String> names = kinds().stream().map(Descriptions::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "device", "\"{}\" is not a kind of device. {}", name, Spelling.advice(name, names));
    }
    return kinds().get(names.indexOf(name));
  }

  /** Puts another kind of device into a design, keeping the inputs that the two have in common. */
  public static void change(Design design, EClass kind) {
    Device old = design.getDevice();
    var device = (Device) EcoreUtil.create(kind);
    if (old != null) {
      for (EAttribute attribute : kind.getEAllAttributes()) {
        EStructuralFeature same = old.eClass().getEStructuralFeature(attribute.getName());
        if (same != null && same.getEType() == attribute.getEType() && old.eIsSet(same)) {
          device.eSet(attribute, old.eGet(same));
        }
      }
    }
    design.setDevice(device);
  }
}
