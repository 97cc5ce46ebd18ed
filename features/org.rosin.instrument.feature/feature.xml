<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rosin.instrument.feature" label="Guitar and piano" version="0.2.0.qualifier">
  <requires>
    <import feature="org.rosin.sound.feature"/>
  </requires>
  <plugin id="org.rosin.optimizer" version="0.0.0"/>
  <plugin id="org.rosin.instrument" version="0.0.0"/>
  <plugin id="org.rosin.ui.instrument" version="0.0.0"/>
</feature>
