"""Gets a publisher's file whole."""
import hashlib
import json
import shutil
import urllib.parse
import urllib.request
from dataclasses import dataclass
from http.client import HTTPException
from pathlib import Path
from typing import Optional

TIMEOUT_S = 60
# GitHub answers only 60 such questions an hour, so each listing is asked for once.
LISTINGS: dict[tuple[Optional[str], str], dict[str, str]] = {}


@dataclass(frozen=True)
class Downloader:
    folder: Path
    mirror: Optional[str]

    def get(self, address: str, suffix: str = "") -> Path:
        """The address is HOST/PATH. The suffix tells MNE the file's format."""
        url = (self.mirror.rstrip("/") + "/" if self.mirror else "https://") + urllib.parse.quote(address, "/?=")
        path = self.folder / (Path(address).stem + suffix)
        try:
            with urllib.request.urlopen(url, timeout=TIMEOUT_S) as response, path.open("wb") as file:
                shutil.copyfileobj(response, file)
                promised = response.headers["Content-Length"]
        except (OSError, HTTPException) as error:
            raise OSError(f"{url}: {error}") from error
        if promised is not None and path.stat().st_size != int(promised):
            raise OSError(f"{url} ended after {path.stat().st_size} of {promised} bytes")
        return path

    def github_files(self, repository: str, commit: str) -> dict[str, str]:
        """The blob of each path."""
        address = f"api.github.com/repos/{repository}/git/trees/{commit}?recursive=1"
        if (self.mirror, address) not in LISTINGS:
            tree = json.loads(self.get(address).read_bytes())["tree"]
            LISTINGS[self.mirror, address] = {entry["path"]: entry["sha"] for entry in tree}
        return LISTINGS[self.mirror, address]

    def from_github(self, repository: str, commit: str, path: str, blob: str) -> bytes:
        """The blob is the start of Git's name for the content, as `git hash-object` prints it."""
        content = self.get(f"raw.githubusercontent.com/{repository}/{commit}/{path}").read_bytes()
        if not hashlib.sha1(b"blob %d\0" % len(content) + content).hexdigest().startswith(blob):
            raise ValueError(f"what came is not the {path} of {repository}: its checksum differs")
        return content
