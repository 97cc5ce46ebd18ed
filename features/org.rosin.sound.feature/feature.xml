<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rosin.sound.feature" label="Sound analysis" version="0.2.0.qualifier">
  <requires>
    <import feature="org.rosin.platform.feature"/>
  </requires>
  <plugin id="org.rosin.signal" version="0.0.0"/>
  <plugin id="org.rosin.sound" version="0.0.0"/>
  <plugin id="org.rosin.ui.sound" version="0.0.0"/>
</feature>
