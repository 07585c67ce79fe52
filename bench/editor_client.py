"""Just enough of an editor to time the language server."""
import json
import re
import subprocess
import time
from pathlib import Path


class Editor:
    def __init__(self, workbench, path, text):
        self.server = subprocess.Popen([workbench, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.uri, self.version = path.as_uri(), 1
        self.send({"id": 1, "method": "initialize", "params": {"capabilities": {}}})
        self.send({"method": "textDocument/didOpen", "params": {"textDocument": {"uri": self.uri, "languageId": "", "version": 1, "text": text}}})
        self.diagnostics()

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.server.communicate()

    def send(self, message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def diagnostics(self):
        while True:
            length = int(self.server.stdout.readline().split()[1])
            self.server.stdout.readline()
            params = json.loads(self.server.stdout.read(length)).get("params", {})
            if params.get("version") == self.version:
                return params["diagnostics"]

    def edit(self):
        """Makes a mistake in line 1000, or takes it back, and returns the seconds until the server has said so."""
        self.version += 1
        is_wrong = self.version % 2 == 0
        place = {"start": {"line": 999, "character": 0}, "end": {"line": 999, "character": 0 if is_wrong else 1}}
        start = time.perf_counter()
        self.send({"method": "textDocument/didChange", "params": {"textDocument": {"uri": self.uri, "version": self.version},
                                                                  "contentChanges": [{"range": place, "text": ")" * is_wrong}]}})
        if any(found["severity"] == 1 for found in self.diagnostics()) != is_wrong:
            raise SystemExit("the server's diagnostics do not follow the edit")
        return time.perf_counter() - start

    def most_megabytes(self):
        return int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{self.server.pid}/status").read_text())[1]) // 1024
