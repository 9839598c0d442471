@echo off
rem Double-click this to start Towerlog and open it in the browser. Closing the window stops it.
title Towerlog - keep this window open
call "%~dp0bin\towerlog.cmd" serve --open %*
if errorlevel 1 pause
