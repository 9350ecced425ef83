@echo off
if not exist "%~dp0python\pythonw.exe" goto zipped
start "" "%~dp0python\pythonw.exe" -m cfp_xl window %*
exit /b 0
:zipped
echo 请先把整个压缩包解压到一个文件夹，再双击此文件。
echo Unzip the whole bundle to a folder first, then double-click this file there.
pause
exit /b 2
