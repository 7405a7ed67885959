<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.texloom</groupId>
    <artifactId>texloom</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>texloom-node-stdlib</artifactId>
  <description>The library of nodes.</description>

  <!-- Nodes end up inside users' shaders, which must owe no notice. -->
  <licenses>
    <license>
      <name>MIT-0</name>
    </license>
  </licenses>

  <dependencies>
    <dependency>
      <groupId>dev.texloom</groupId>
      <artifactId>texloom-compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
