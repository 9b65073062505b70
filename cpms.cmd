@echo off
rem Runs cpms on Windows, and builds it first if the jar is missing. Delete the jar to have it built again.
rem JAVA_HOME chooses the Java to use, and CPMS_JAVA_OPTS gives it options.
setlocal
set "jar=%~dp0server\target\cpms.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if exist "%jar%" goto run

echo cpms: building "%jar%" 1>&2
pushd "%~dp0"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects server --also-make package 1>&2
popd
if exist "%jar%" goto run
echo cpms: the build failed; it needs a JDK, version 17 or later, and Maven 3.8 or later on the PATH 1>&2
exit /b 1

:run
"%java%" %CPMS_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
