<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rosin.example.feature" label="Example project" version="0.2.0.qualifier">
  <requires>
    <import feature="org.rosin.instrument.feature"/>
    <import feature="org.rosin.measurement.feature"/>
  </requires>
  <plugin id="org.rosin.example" version="0.0.0"/>
  <plugin id="org.rosin.ui.example" version="0.0.0"/>
</feature>
