<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cotejo</groupId>
    <artifactId>cotejo</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cotejo-training</artifactId>
  <description>Lessons, and exercises that the real rules mark.</description>

  <dependencies>
    <dependency>
      <groupId>cotejo</groupId>
      <artifactId>cotejo-workbooks</artifactId>
    </dependency>
    <dependency>
      <groupId>cotejo</groupId>
      <artifactId>cotejo-dispatch</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${root.dir}/resources</directory>
        <targetPath>cotejo</targetPath>
        <includes>
          <include>lessons/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
