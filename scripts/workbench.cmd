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
set "OPTIONS=-Xlog:disable -Dsun.misc.unsafe.memory.access=allow -XX:StackReservedPages=0"

rem Java refuses to start with two collectors, so ours gives way to options that may name one.
set "CHOSEN=-%JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %WORKBENCH_OPTS%"
set "CHOSEN=%CHOSEN:"=%"
set "REST=%CHOSEN:GC=%"
set "REST=%REST:AggressiveHeap=%"
set "REST=%REST:VMOptionsFile=%"
set "REST=%REST:@=%"
if "%REST%"=="%CHOSEN%" set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"

"%JAVA%" %OPTIONS% %WORKBENCH_OPTS% -jar "%JAR%" %VERB% %*
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="0" exit /b 0

rem Java's own words for being missing or too old do not say what to do.
"%JAVA%" --dry-run -jar "%JAR%" >nul 2>nul
if "%ERRORLEVEL%"=="0" exit /b %STATUS%
>&2 echo error: cannot find Java 17 or later; install it, or point JAVA_HOME at it
exit /b 1
