<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.JunitLaunchConfig">
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.rosin.ui.product"/>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="default" value="false"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="includeOptional" value="false"/>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <setAttribute key="selected_features">
    <setEntry value="org.rosin.feature:default"/>
  </setAttribute>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Djava.awt.headless=true --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Drosin.home=&quot;${project_loc:org.rosin.ide}/../..&quot;"/>
  <setAttribute key="additional_plugins">
    <setEntry value="org.rosin.ui.tests:0.2.0.qualifier:default:true"/>
  </setAttribute>
  <stringAttribute key="location" value="${workspace_loc}/../rosin-test-workspace"/>
  <booleanAttribute key="clearws" value="true"/>
  <booleanAttribute key="askclear" value="false"/>
  <booleanAttribute key="run_in_ui_thread" value="true"/>
  <stringAttribute key="org.eclipse.jdt.junit.CONTAINER" value="=org.rosin.ui.tests"/>
  <stringAttribute key="org.eclipse.jdt.junit.TEST_KIND" value="org.eclipse.jdt.junit.loader.junit5"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="org.rosin.ui.tests"/>
</launchConfiguration>
