<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rosin.measurement.feature" label="Test logs and measurements" version="0.2.0.qualifier">
  <requires>
    <import feature="org.rosin.design.feature"/>
    <import feature="org.rosin.sound.feature"/>
  </requires>
  <plugin id="org.rosin.measurement" version="0.0.0"/>
  <plugin id="org.rosin.ui.measurement" version="0.0.0"/>
</feature>
