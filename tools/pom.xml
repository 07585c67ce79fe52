<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>workbench</groupId>
    <artifactId>workbench</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>workbench-tools</artifactId>
  <description>What the verbs do, as Java calls.</description>

  <dependencies>
    <dependency>
      <groupId>workbench</groupId>
      <artifactId>workbench-jit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
