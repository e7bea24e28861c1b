#!/usr/bin/env bash
# Packs MdTemplates and installs mdt: the native program where a C compiler can link it, and else the portable one.
set -euo pipefail

usage='Usage: ./install.sh [--portable] [--tool-path DIR] [--packages DIR]'
root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
packages=$root/artifacts/packages
place=(--global)
native=true

while (($#)); do
  case $1:${2:+value} in
    --portable:*) native=false ;;
    --tool-path:value) place=(--tool-path "$2"); shift ;;
    --packages:value) packages=$2; shift ;;
    --help:*) echo "$usage"; exit ;;
    *) echo "$usage" >&2; exit 2 ;;
  esac
  shift
done

if ! command -v dotnet >/dev/null; then
  echo 'This needs the .NET 10 SDK, and dotnet is not on the PATH.' >&2
  exit 2
fi

# Analyzers change no output, and would double the time.
pack() {
  dotnet pack "$root/$1" --configuration Release --output "$packages" --verbosity quiet -p:RunAnalyzers=false "${@:2}"
}

# On Windows the build finds Visual Studio's linker by itself.
if $native && [[ ${OS:-} != Windows_NT ]] && ! command -v clang >/dev/null && ! command -v gcc >/dev/null; then
  echo 'Neither clang nor gcc is on the PATH, so mdt will be the portable program, which starts more slowly.' >&2
  native=false
fi

version=$(dotnet msbuild "$root/src/MdTemplates.Cli" -getProperty:Version | tr -d '\r')
rm -f "$packages"/MdTemplates.Cli.*"$version".nupkg

echo 'Packing the libraries and the portable tool.'
pack src/Packages.slnf

if $native; then
  echo 'Compiling the native tool, which takes a few minutes.'
  platform=$(dotnet msbuild "$root/src/MdTemplates.Cli" -getProperty:NETCoreSdkPortableRuntimeIdentifier | tr -d '\r')
  # The last pack replaces the portable package by one that points to the other two, so a failure leaves the portable one.
  if ! { pack src/MdTemplates.Cli -p:Native=true --runtime "$platform" &&
    pack src/MdTemplates.Cli -p:Native=true --runtime any &&
    pack src/MdTemplates.Cli -p:Native=true --no-build; }; then
    echo 'The native build failed, so mdt will be the portable program, which starts more slowly.' >&2
    native=false
  fi
fi

# An installed tool of the same version would otherwise stay.
if dotnet tool list MdTemplates.Cli "${place[@]}" >/dev/null 2>&1; then
  dotnet tool uninstall MdTemplates.Cli "${place[@]}" >/dev/null
fi

dotnet tool install MdTemplates.Cli "${place[@]}" --version "$version" --source "$packages"
if $native; then echo 'Installed the native mdt.'; else echo 'Installed the portable mdt.'; fi
