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
    <dependency>
      <groupId>dev.texloom</groupId>
      <artifactId>texloom-runtime-check</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The tests write pictures with java.desktop, which the module itself does not require. -->
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
