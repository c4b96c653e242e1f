<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cotejo</groupId>
    <artifactId>cotejo</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>cotejo-rules-review</artifactId>
  <description>Joins the norms; compares, diagnoses and decides.</description>

  <properties>
    <root.dir>${project.basedir}/../../..</root.dir>
  </properties>

  <dependencies>
    <dependency>
      <groupId>cotejo</groupId>
      <artifactId>cotejo-rules-operation</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
