<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rosin.feature" label="Rosin" version="0.2.0.qualifier">
  <includes id="org.rosin.platform.feature" version="0.0.0"/>
  <includes id="org.rosin.design.feature" version="0.0.0"/>
  <includes id="org.rosin.sound.feature" version="0.0.0"/>
  <includes id="org.rosin.instrument.feature" version="0.0.0"/>
  <includes id="org.rosin.measurement.feature" version="0.0.0"/>
  <includes id="org.rosin.example.feature" version="0.0.0"/>
</feature>
