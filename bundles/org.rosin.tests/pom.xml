<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rosin</groupId>
    <artifactId>org.rosin.bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.rosin.tests</artifactId>
  <packaging>eclipse-plugin</packaging>

  <dependencies>
    <!-- File systems in memory, with the rules of Windows and macOS. -->
    <dependency>
      <groupId>com.google.jimfs</groupId><artifactId>jimfs</artifactId><version>1.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>31.1-jre</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
