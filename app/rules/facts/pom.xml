<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cotejo</groupId>
    <artifactId>cotejo</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>cotejo-rules-facts</artifactId>
  <description>The input sheets, and what they say.</description>

  <properties>
    <root.dir>${project.basedir}/../../..</root.dir>
  </properties>

  <dependencies>
    <dependency>
      <groupId>cotejo</groupId>
      <artifactId>cotejo-rules-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
