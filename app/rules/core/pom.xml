<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cotejo</groupId>
    <artifactId>cotejo</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>cotejo-rules-core</artifactId>
  <description>Figures, sheets, tables and texts; no norm.</description>

  <properties>
    <root.dir>${project.basedir}/../../..</root.dir>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.ezylang</groupId>
      <artifactId>EvalEx</artifactId>
      <version>3.6.2</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${root.dir}/resources</directory>
        <targetPath>cotejo</targetPath>
        <includes>
          <include>texts/**</include>
          <include>parameters/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
