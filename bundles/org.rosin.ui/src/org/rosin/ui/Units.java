package org.rosin.ui;

import org.eclipse.swt.widgets.Widget;
import org.rosin.core.units.UnitSystem;

/** The one switch between SI and US units for everything shown. */
public final class Units {
  private static final String KEY = "units";
  private static final Listeners LISTENERS = new Listeners();
  private static volatile UnitSystem current =
      UserPreferences.get(KEY).equals("US") ? UnitSystem.US : UnitSystem.SI;

  private Units() {}

  public static UnitSystem current() {
    return current;
  }

  public static void set(UnitSystem units) {
    if (units != current) {
      // A bare number that is being typed is meant in the units that stood beside it.
      Debouncer.flushAll();
      current = units;
      UserPreferences.put(KEY, units.name());
      LISTENERS.fire();
    }
  }

  public static void onChange(Widget owner, Runnable listener) {
    LISTENERS.add(owner, listener);
  }
}
