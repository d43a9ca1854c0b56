<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.starloom</groupId>
    <artifactId>starloom</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>starloom-load-service</artifactId>
  <description>Owns the store and the catalog, drives runs, and publishes releases.</description>

  <dependencies>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-hosting</artifactId>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-duckdb</artifactId>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-sql-target</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-hibernate-orm-panache</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-liquibase</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-jdbc-mysql</artifactId>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.starloom</groupId>
      <artifactId>starloom-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- These start Quarkus as soon as JUnit finds them, whatever their tags. -->
    <profile>
      <id>quick</id>
      <properties>
        <surefire.excludes>io/starloom/load/*Test.java</surefire.excludes>
      </properties>
    </profile>

    <!-- Where MariaDB is installed, the whole suite runs a second time with its catalog there. -->
    <profile>
      <id>mariadb</id>
      <activation>
        <file>
          <exists>/usr/sbin/mariadbd</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>on-mariadb</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>mariadb</reportNameSuffix>
                  <systemPropertyVariables>
                    <catalog.mariadb>true</catalog.mariadb>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
