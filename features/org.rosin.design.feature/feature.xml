<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rosin.design.feature" label="Brakes and clutches" version="0.2.0.qualifier">
  <requires>
    <import feature="org.rosin.platform.feature"/>
  </requires>
  <plugin id="org.rosin.optimizer" version="0.0.0"/>
  <plugin id="org.rosin.mechanics" version="0.0.0"/>
  <plugin id="org.rosin.thermal" version="0.0.0"/>
  <plugin id="org.rosin.study" version="0.0.0"/>
  <plugin id="org.rosin.design" version="0.0.0"/>
  <plugin id="org.rosin.duoservo" version="0.0.0"/>
  <plugin id="org.rosin.rated" version="0.0.0"/>
  <plugin id="org.rosin.selection" version="0.0.0"/>
  <plugin id="org.rosin.ui.design" version="0.0.0"/>
  <plugin id="org.rosin.vehicle" version="0.0.0"/>
  <plugin id="org.rosin.ui.vehicle" version="0.0.0"/>
</feature>
