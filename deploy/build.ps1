# Builds the checkout for towerlog.cmd, as build.sh does for ./towerlog, and leaves the name of the
# build's folder in target\launcher\current-windows.
$ErrorActionPreference = 'Stop'
$root = Split-Path -Parent $PSScriptRoot
$builds = Join-Path $root 'target\launcher'
$current = Join-Path $builds 'current-windows'
Set-Location -LiteralPath $root
[void][IO.Directory]::CreateDirectory($builds)

$lock = New-Object Threading.Mutex($false, 'TowerlogBuild')
try { [void]$lock.WaitOne() } catch [Threading.AbandonedMutexException] { }

$sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item .mvn, *\src\main -Force | Get-ChildItem -Recurse -File)
$listing = ($sources | ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" }) -join "`n"
$hash = [Security.Cryptography.SHA256]::Create().ComputeHash([Text.Encoding]::UTF8.GetBytes($listing))
$name = 'build.' + [BitConverter]::ToString($hash, 0, 6).Replace('-', '')
$build = Join-Path $builds $name

if (-not (Test-Path -LiteralPath $build)) {
  if (-not (Get-Command mvn -ErrorAction SilentlyContinue)) {
    [Console]::Error.WriteLine('Building Towerlog needs Maven 3.8 and a JDK, 17 or later.')
    exit 1
  }
  [Console]::Error.WriteLine('Building Towerlog; this takes about a minute.')
  $work = Join-Path $builds 'work'
  if (Test-Path -LiteralPath $work) { Remove-Item -LiteralPath $work -Recurse -Force }
  foreach ($source in $sources) {
    $copy = Join-Path $work $source.FullName.Substring($root.Length)
    [void][IO.Directory]::CreateDirectory((Split-Path -Parent $copy))
    [void]$source.CopyTo($copy)
  }
  Push-Location -LiteralPath $work
  mvn -q -B '-Dquick' '-DskipTests' '-Dmaven.test.skip' '-Dimage.format=dir' '--projects=-test-support' package
  if ($LASTEXITCODE -ne 0) {
    [Console]::Error.WriteLine('Towerlog could not be built.')
    exit 1
  }
  Move-Item -LiteralPath (Get-Item deploy\target\towerlog-*\towerlog-*).FullName -Destination $build
  Pop-Location
  Remove-Item -LiteralPath $work -Recurse -Force
}

if (-not (Test-Path -LiteralPath $current) -or (Get-Content -LiteralPath $current) -ne $name) {
  Set-Content -LiteralPath $current -Value $name -Encoding Ascii
}
$lock.ReleaseMutex()
