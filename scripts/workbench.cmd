@echo off
rem Runs the workbench from the unpacked archive on Windows. WORKBENCH_OPTS adds options for Java.
rem Copied to assemble.cmd or simulate.cmd in the same folder, this acts as that verb.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "VERB="
if /i "%~n0"=="assemble" set "VERB=assemble"
if /i "%~n0"=="simulate" set "VERB=simulate"
set "JAR=%~dp0lib\workbench.jar"
set "OPTIONS=-Xlog:disable -XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow -XX:StackReservedPages=0"
"%JAVA%" %OPTIONS% %WORKBENCH_OPTS% -jar "%JAR%" %VERB% %*
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="0" exit /b 0

rem Java's own words for being missing or too old do not say what to do.
"%JAVA%" --dry-run -jar "%JAR%" >nul 2>nul
if "%ERRORLEVEL%"=="0" exit /b %STATUS%
>&2 echo error: cannot find Java 17 or later; install it, or point JAVA_HOME at it
exit /b 1
