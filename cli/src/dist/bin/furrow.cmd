@echo off
rem Runs Furrow. Put this folder on the PATH.
setlocal
for %%H in ("%~dp0..") do set "FURROW_HOME=%%~fH"
set "FURROW_JAVA=java"
if defined JAVA_HOME set "FURROW_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%FURROW_JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava
"%FURROW_JAVA%" "@%FURROW_HOME%\conf\jvm.options" "-Dfurrow.home=%FURROW_HOME%" %FURROW_JAVA_OPTIONS% -jar "%FURROW_HOME%\furrow.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo furrow: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 1
