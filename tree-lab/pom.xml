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

  <artifactId>tree-lab</artifactId>
  <description>Experiments on strategies, their analysis and reports, and drawings of searches.</description>

  <dependencies>
    <dependency>
      <groupId>dev.symtree</groupId>
      <artifactId>tree-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.symtree</groupId>
      <artifactId>tree-generators</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.symtree</groupId>
      <artifactId>tree-graphs</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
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
                <include>dev.symtree:tree-generators</include>
                <include>dev.symtree:tree-graphs</include>
                <include>com.fasterxml.jackson.core:jackson-core</include>
                <include>org.apache.commons:commons-csv</include>
                <include>org.webjars.npm:echarts</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
