<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.rosin.ui.sound.editor" name="Sound" default="true"
            extensions="sound,wav,wave,rf64,bwf,aif,aiff,aifc,flac,ogg,oga,mp3"
            icon="platform:/plugin/org.rosin.ui/icons/sound.svg" class="org.rosin.ui.sound.SoundEditor"
            matchingStrategy="org.rosin.ui.sound.SoundMatchingStrategy"/>
  </extension>
</plugin>
