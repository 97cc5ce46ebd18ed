<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.rosin.ui.report.project" name="Project Report" defaultHandler="org.rosin.ui.report.ProjectReportHandler">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:project?endof=additions">
      <command commandId="org.rosin.ui.report.project" label="Project Report…" mnemonic="P"
               icon="platform:/plugin/org.rosin.ui/icons/report.svg"/>
    </menuContribution>
  </extension>
</plugin>
