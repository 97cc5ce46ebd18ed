package org.rosin.core;

/** Facts about the product. */
public final class Rosin {
  public static final String VERSION = "0.2.0";

  private Rosin() {}
}
