package org.rosin.ui;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The user's choices that outlast a run. */
public final class UserPreferences {
  private static final String NODE = "org.rosin.ui";

  private UserPreferences() {}

  /** The stored text, or empty. */
  public static String get(String key) {
    return InstanceScope.INSTANCE.getNode(NODE).get(key, "");
  }

  public static void put(String key, String value) {
    var node = InstanceScope.INSTANCE.getNode(NODE);
    node.put(key, value);
    try {
      node.flush();
    } catch (BackingStoreException e) {
      Messages.status("The setting could not be stored, and lasts until Rosin is closed.");
    }
  }
}
