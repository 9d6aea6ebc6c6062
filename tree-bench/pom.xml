<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.symtree</groupId>
    <artifactId>symtree</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tree-bench</artifactId>
  <description>JMH benchmarks and comparisons with other solvers.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.symtree</groupId>
      <artifactId>tree-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.symtree</groupId>
      <artifactId>tree-graphs</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.symtree</groupId>
      <artifactId>tree-generators</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.symtree</groupId>
      <artifactId>tree-strategies</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes combine.children="append">
                <include>*</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
