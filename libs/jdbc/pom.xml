<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.starloom</groupId>
    <artifactId>starloom</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>starloom-jdbc</artifactId>
  <description>The named connections to MySQL, MariaDB and PostgreSQL, for inputs and targets alike.</description>

  <dependencies>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-model</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-arc</artifactId>
    </dependency>
    <dependency>
      <groupId>com.mysql</groupId>
      <artifactId>mysql-connector-j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
