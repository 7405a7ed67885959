<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.texloom</groupId>
    <artifactId>texloom</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>texloom-preview</artifactId>
  <description>The local page that shows a graph as it is edited.</description>

  <properties>
    <three.version>0.181.1</three.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.texloom</groupId>
      <artifactId>texloom-compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The page draws the target glsl-es. -->
    <dependency>
      <groupId>dev.texloom</groupId>
      <artifactId>texloom-engines</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.12.1</version>
      <exclusions>
        <!-- ELK asks for any version, which would make two builds differ. -->
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>guava</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- ELK uses this without declaring it. -->
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
      <version>2.42.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.8.0-jre</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.texloom</groupId>
      <artifactId>texloom-node-stdlib</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <!-- The WebJar has 13 MB, of which the page needs these few files. -->
          <execution>
            <id>three</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>three</artifactId>
                  <version>${three.version}</version>
                  <includes>**/${three.version}/LICENSE,**/build/three.core.min.js,**/build/three.module.min.js,**/controls/OrbitControls.js</includes>
                  <outputDirectory>${project.build.outputDirectory}/dev/texloom/preview/page/three</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
