<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.jdt.launching.localJavaApplication">
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="org.rosin.tests"/>
  <stringAttribute key="org.eclipse.jdt.launching.MAIN_TYPE" value="org.rosin.cli.Main"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="${string_prompt:arguments of rosin:--help}"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Djava.awt.headless=true --add-exports=java.base/jdk.internal.module=ALL-UNNAMED"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${project_loc:org.rosin.ide}/../.."/>
</launchConfiguration>
