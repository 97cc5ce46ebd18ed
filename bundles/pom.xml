<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rosin</groupId>
    <artifactId>org.rosin.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.rosin.bundles</artifactId>
  <packaging>pom</packaging>

  <properties>
    <unit.tests.phase>test</unit.tests.phase>
  </properties>

  <modules>
    <module>org.rosin.core</module>
    <module>org.rosin.formula</module>
    <module>org.rosin.optimizer</module>
    <module>org.rosin.mechanics</module>
    <module>org.rosin.thermal</module>
    <module>org.rosin.signal</module>
    <module>org.rosin.table</module>
    <module>org.rosin.graphics</module>
    <module>org.rosin.model</module>
    <module>org.rosin.project</module>
    <module>org.rosin.report</module>
    <module>org.rosin.report.graphics2d</module>
    <module>org.rosin.cli</module>
    <module>org.rosin.study</module>
    <module>org.rosin.design</module>
    <module>org.rosin.duoservo</module>
    <module>org.rosin.vehicle</module>
    <module>org.rosin.rated</module>
    <module>org.rosin.selection</module>
    <module>org.rosin.sound</module>
    <module>org.rosin.instrument</module>
    <module>org.rosin.measurement</module>
    <module>org.rosin.example</module>
    <module>org.rosin.tests</module>
    <module>org.rosin.ui</module>
    <module>org.rosin.ui.help</module>
    <module>org.rosin.ui.project</module>
    <module>org.rosin.ui.report</module>
    <module>org.rosin.ui.design</module>
    <module>org.rosin.ui.vehicle</module>
    <module>org.rosin.ui.sound</module>
    <module>org.rosin.ui.instrument</module>
    <module>org.rosin.ui.measurement</module>
    <module>org.rosin.ui.example</module>
    <module>org.rosin.ui.tests</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <!-- Unit tests run on a plain class path, as the command line does. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-Djava.awt.headless=true -XX:+UseSerialGC</argLine>
          <!-- A bundle's own META-INF/services is in its folder, and not among its classes. -->
          <additionalClasspathElements><element>${project.basedir}</element></additionalClasspathElements>
        </configuration>
        <executions>
          <execution>
            <id>unit-tests</id>
            <phase>${unit.tests.phase}</phase>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
      </plugin>
      <!-- One run generates the code of every bundle's Ecore models into its folder src-gen. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <inherited>false</inherited>
        <executions>
          <execution>
            <id>generate-model</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <property name="generator" location="../releng/emfgen/GenerateModel.java"/>
                <uptodate property="fresh" targetfile="target/emf.stamp">
                  <srcfiles dir="." includes="*/model/*"/>
                  <srcfiles file="${generator}"/>
                </uptodate>
                <sequential unless:set="fresh">
                  <java sourcefile="${generator}" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                    <arg file="${project.basedir}"/>
                  </java>
                  <touch file="target/emf.stamp" mkdirs="true"/>
                </sequential>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <!-- No POM is followed: the version ranges in them lead to bundles that need a newer Java. -->
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen.ecore</artifactId><version>2.46.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen</artifactId><version>2.28.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.46.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.43.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.41.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.core</artifactId><version>3.44.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.jdt</groupId><artifactId>ecj</artifactId><version>3.44.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.34.100</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.resources</artifactId><version>3.23.100</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.15.700</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.20.300</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.preferences</artifactId><version>3.12.100</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.600</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.text</artifactId><version>3.14.500</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.osgi</groupId><artifactId>org.osgi.service.prefs</artifactId><version>1.1.2</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.contenttype</artifactId><version>3.9.800</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.filesystem</artifactId><version>1.11.400</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
