<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cotejo</groupId>
    <artifactId>cotejo</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>cotejo-rules-services</artifactId>
  <description>NCC-8 and NCC-5: ancillary services and forced generation.</description>

  <properties>
    <root.dir>${project.basedir}/../../..</root.dir>
  </properties>

  <dependencies>
    <dependency>
      <groupId>cotejo</groupId>
      <artifactId>cotejo-rules-firm</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
