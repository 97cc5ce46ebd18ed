<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.jdt.junit.launchconfig">
  <stringAttribute key="org.eclipse.jdt.junit.CONTAINER" value="=org.rosin.tests"/>
  <stringAttribute key="org.eclipse.jdt.junit.TEST_KIND" value="org.eclipse.jdt.junit.loader.junit5"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="org.rosin.tests"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-ea -Djava.awt.headless=true --add-exports=java.base/jdk.internal.module=ALL-UNNAMED"/>
</launchConfiguration>
