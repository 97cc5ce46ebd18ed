<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.rosin.ui.app.RosinApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Rosin" application="org.rosin.ui.application">
      <property name="appName" value="Rosin"/>
      <property name="cssTheme" value="org.rosin.ui.light"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.rosin.ui.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.rosin.ui.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.rosin.ui.perspective" name="Rosin" class="org.rosin.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.rosin.ui.perspective" editorOnboardingImage="icons/rosin.svg"
                 editorOnboardingText="Start a design from a template, or open a file of the project."/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.rosin.ui.navigator" name="Project" icon="icons/folder.svg" class="org.rosin.ui.navigator.Navigator"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.rosin.ui.open" name="Open File" defaultHandler="org.rosin.ui.app.OpenHandler"/>
    <command id="org.rosin.ui.units" name="Units" defaultHandler="org.rosin.ui.app.UnitsHandler"/>
    <command id="org.rosin.ui.page" name="Turn Page" defaultHandler="org.rosin.ui.editor.TurnPageHandler">
      <commandParameter id="by" name="Pages forward" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.close" class="org.rosin.ui.editor.CloseViewHandler">
      <activeWhen>
        <and>
          <with variable="activePart"><instanceof value="org.eclipse.ui.IViewPart"/></with>
          <with variable="activePartId">
            <not><or><equals value="org.rosin.ui.navigator"/><equals value="org.rosin.ui.project.versions"/></or></not>
          </with>
        </and>
      </activeWhen>
    </handler>
  </extension>
  <!-- A scheme with no parent, so that no key of the IDE is bound. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.rosin.ui.keys" name="Rosin"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+O" commandId="org.rosin.ui.open"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+U" commandId="org.rosin.ui.units"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+PAGE_DOWN" commandId="org.rosin.ui.page"><parameter id="by" value="1"/></key>
    <key schemeId="org.rosin.ui.keys" sequence="M1+PAGE_UP" commandId="org.rosin.ui.page"><parameter id="by" value="-1"/></key>
    <key schemeId="org.rosin.ui.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.rosin.ui.keys" sequence="F12" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.rosin.ui.keys" sequence="M1+1" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.rosin.ui.navigator"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.rosin.ui.open" label="Open File…" mnemonic="O" icon="icons/open.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Project" mnemonic="P" icon="icons/folder.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.rosin.ui.navigator"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
