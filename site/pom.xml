<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.furrow</groupId>
    <artifactId>furrow</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>furrow-site</artifactId>
  <description>The catalogue as a web site, and the local web app.</description>

  <dependencies>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-catalogue</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-sheets</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-analyzer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furrow</groupId>
      <artifactId>furrow-templates</artifactId>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
