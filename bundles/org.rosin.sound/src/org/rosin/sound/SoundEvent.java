package org.rosin.sound;

/**
 * An event in a sound, to be listed and marked on a time-frequency view. Times are in s and
 * frequencies in Hz.
 */
public record SoundEvent(String label, double start, double end, double low, double high) {}
