@echo off
rem Runs Towerlog. TOWERLOG_HEAP sets the memory, such as 512m, and JAVA_OPTS adds Java options.
setlocal
for %%H in ("%~dp0..") do set "APP=%%~fH"

set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%APP%\runtime\bin\java.exe" set "JAVA=%APP%\runtime\bin\java.exe"
if defined JAVA goto found
echo Towerlog needs Java 17 or later. Install it, or use the zip that includes Java. 1>&2
exit /b 1

:found
set "HEAP=128m"
if "%~1"=="office" set "HEAP=1g"
if "%~1"=="stock" set "HEAP=1g"
if defined TOWERLOG_HEAP set "HEAP=%TOWERLOG_HEAP%"

rem Most commands are over before the optimising compiler pays. Servers and long fits keep it.
set "COMPILER=-XX:TieredStopAtLevel=1"
for %%C in (serve office stock sonar backtest) do if "%~1"=="%%C" set "COMPILER="

set "NATIVE=x86_64"
if /i "%PROCESSOR_ARCHITECTURE%"=="ARM64" set "NATIVE=aarch64"

rem A class-data archive shortens every start. It fits one Java and one place, so it is made
rem here, and made again when either changes. Java ignores one that is missing or does not fit.
set "ARCHIVE=%APP%\lib\classes.jsa"
set "MADE=none"
for %%J in ("%JAVA%") do set "WANTED=%%~tJ %%~zJ %APP%"
if exist "%ARCHIVE%.txt" set /p MADE=<"%ARCHIVE%.txt"
if "%MADE%"=="%WANTED%" goto run
(for %%W in ("%WANTED%") do >"%ARCHIVE%.txt" echo %%~W) 2>nul
if not exist "%ARCHIVE%.txt" goto run
del /f /q "%ARCHIVE%" 2>nul
"%JAVA%" -Xshare:dump -Xmx256m "-XX:SharedClassListFile=%APP%\lib\classes.list" ^
  "-XX:SharedArchiveFile=%ARCHIVE%.new" -cp "%APP%\lib\towerlog.jar" <nul >nul 2>&1
if not errorlevel 1 move /y "%ARCHIVE%.new" "%ARCHIVE%" >nul 2>&1

:run
"%JAVA%" -Xmx%HEAP% -XX:+UseSerialGC "-XX:SharedArchiveFile=%ARCHIVE%" -XX:+VerifySharedSpaces ^
  -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Dfile.encoding=UTF-8 ^
  "-Dorg.sqlite.lib.path=%APP%\lib\org\sqlite\native\Windows\%NATIVE%" ^
  %COMPILER% %JAVA_OPTS% -jar "%APP%\lib\towerlog.jar" %*
exit /b %ERRORLEVEL%
