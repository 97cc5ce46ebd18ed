<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rosin.platform.feature" label="Rosin platform" version="0.2.0.qualifier">
  <plugin id="org.rosin.core" version="0.0.0"/>
  <plugin id="org.rosin.formula" version="0.0.0"/>
  <plugin id="org.rosin.table" version="0.0.0"/>
  <plugin id="org.rosin.graphics" version="0.0.0"/>
  <plugin id="org.rosin.model" version="0.0.0"/>
  <plugin id="org.rosin.project" version="0.0.0"/>
  <plugin id="org.rosin.report" version="0.0.0"/>
  <plugin id="org.rosin.report.graphics2d" version="0.0.0"/>
  <plugin id="org.rosin.cli" version="0.0.0"/>
  <plugin id="org.rosin.ui" version="0.0.0"/>
  <plugin id="org.rosin.ui.help" version="0.0.0"/>
  <plugin id="org.rosin.ui.project" version="0.0.0"/>
  <plugin id="org.rosin.ui.report" version="0.0.0"/>
  <!-- Needed at run time, but named by no manifest. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <!-- The SWT host jar is empty, and its p2.inf is not read from a Maven location. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <!-- Wrapped jars import optionally, so what they need is listed here. -->
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
</feature>
