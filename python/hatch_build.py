"""Compiles the native library from the C# sources beside this folder, and puts it into the wheel."""

import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.builders.wheel import WheelBuilderConfig

SUFFIX = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")


class NativeLibrary(BuildHookInterface[WheelBuilderConfig]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent
        library = publish(checkout / "src" / "Matroids.Native", checkout / "artifacts" / "native")
        build_data["force_include"][str(library)] = f"matroids/{library.name}"
        build_data["force_include"][str(checkout / "LICENSE")] = "matroids/LICENSE"

        # The library is loaded by ctypes, so one wheel serves every Python on its platform.
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data["tag"] = f"py3-none-{platform}"
        build_data["pure_python"] = False


def publish(project: Path, output: Path) -> Path:
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise SystemExit("Building matroids needs the .NET 10 SDK, and dotnet is not on PATH. A built wheel does not.")
    options = ["-c", "Release", "--use-current-runtime", "--disable-build-servers", "-o", str(output)]
    subprocess.run([dotnet, "publish", str(project), *options], cwd=project, check=True)
    return output / f"Matroids.Native{SUFFIX}"
