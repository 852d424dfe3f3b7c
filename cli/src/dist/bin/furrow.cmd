@echo off
rem Runs Furrow. Put this folder on the PATH.
setlocal
for %%H in ("%~dp0..") do set "FURROW_HOME=%%~fH"
set "FURROW_JAVA=java"
if defined JAVA_HOME set "FURROW_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%FURROW_JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava
rem Java does not start with two collectors, so the serial one gives way to the user's choice.
set "FURROW_COLLECTOR="
(set FURROW_JAVA_OPTIONS & set JAVA_TOOL_OPTIONS & set JDK_JAVA_OPTIONS & set _JAVA_OPTIONS) 2>nul | "%SystemRoot%\System32\findstr.exe" /l "+UseG1GC +UseParallelGC +UseZGC +UseShenandoahGC +UseEpsilonGC +AggressiveHeap :-UseSerialGC" >nul && set "FURROW_COLLECTOR=-XX:-UseSerialGC"
"%FURROW_JAVA%" "@%FURROW_HOME%\conf\jvm.options" %FURROW_COLLECTOR% "-Dfurrow.home=%FURROW_HOME%" %FURROW_JAVA_OPTIONS% -jar "%FURROW_HOME%\furrow.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo furrow: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 1
