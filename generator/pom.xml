<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.furrow</groupId>
    <artifactId>furrow</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>furrow-generator</artifactId>
  <description>Enumerates, searches, verifies, randomizes and lays out designs.</description>

  <dependencies>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-catalogue</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-sheets</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
