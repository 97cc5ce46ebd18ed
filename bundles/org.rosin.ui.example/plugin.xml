<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.rosin.ui.report.example" name="Open Example Project" defaultHandler="org.rosin.ui.example.ExampleHandler">
      <commandParameter id="folder" name="Folder" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.rosin.ui.keys" sequence="M1+M2+E" commandId="org.rosin.ui.report.example"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?endof=open">
      <command commandId="org.rosin.ui.report.example" label="Open Example Project…" mnemonic="m"/>
    </menuContribution>
  </extension>
</plugin>
