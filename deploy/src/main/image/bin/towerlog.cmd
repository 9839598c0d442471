@echo off
rem Runs Towerlog. TOWERLOG_HEAP sets the memory, such as 512m, and JAVA_OPTS adds Java options.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "APP=%%~fH"
set "JAR=%APP%\lib\towerlog.jar"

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
for %%C in (serve office stock backtest) do if "%~1"=="%%C" set "COMPILER="

rem A class-data archive shortens every start. It fits one Java and one place, so it is made
rem here, and made again when either changes. Java ignores one that is missing or does not fit.
set "ARCHIVE=%APP%\lib\classes.jsa"
set "MADE=none"
for %%J in ("%JAVA%") do set "WANTED=%%~tJ %%~zJ %APP%"
if exist "%ARCHIVE%.txt" set /p MADE=<"%ARCHIVE%.txt"
if "%MADE%"=="%WANTED%" goto run

rem This Java and this place are new, so try them. No Java before 17 knows this option.
set "SINCE17=--enable-native-access=ALL-UNNAMED"
"%JAVA%" %SINCE17% -Xmx32m --dry-run -jar "%JAR%" <nul >nul 2>&1
if errorlevel 1 goto unfit

call :stamp 2>nul
if not exist "%ARCHIVE%.txt" goto run
del /f /q "%ARCHIVE%" 2>nul
"%JAVA%" -Xshare:dump -Xmx256m "-XX:SharedClassListFile=%APP%\lib\classes.list" ^
  "-XX:SharedArchiveFile=%ARCHIVE%.new" -cp "%JAR%" <nul >nul 2>&1
if not errorlevel 1 move /y "%ARCHIVE%.new" "%ARCHIVE%" >nul 2>&1

:run
rem Java's arguments lose the letters that Windows' code page lacks. Its environment keeps them.
set TOWERLOG_ARGUMENTS=%*
"%JAVA%" -Xmx%HEAP% -XX:+UseSerialGC "-XX:SharedArchiveFile=%ARCHIVE%" -XX:+VerifySharedSpaces ^
  -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Dfile.encoding=UTF-8 ^
  -Djava.net.useSystemProxies=true %COMPILER% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:stamp
for %%W in ("%WANTED%") do >"%ARCHIVE%.txt" echo %%~W
exit /b

:unfit
if not exist "%JAR%" goto incomplete
if "%JAVA%"=="%APP%\runtime\bin\java.exe" goto misplaced
"%JAVA%" %SINCE17% -Xmx32m -version <nul >nul 2>&1
if not errorlevel 1 goto misplaced
echo Towerlog needs Java 17 or later, and "%JAVA%" is older or does not start. 1>&2
echo Install a newer one, or use the zip that includes Java. 1>&2
exit /b 1

:incomplete
echo "%JAR%" is missing. Unpack the whole zip again. 1>&2
exit /b 1

:misplaced
echo Java cannot start Towerlog in "%APP%". 1>&2
echo On Windows it cannot read some letters in a folder's name, such as a g with a dot. 1>&2
echo Move the folder to C:\Towerlog, or unpack the zip there. Your data is not affected. 1>&2
exit /b 1
