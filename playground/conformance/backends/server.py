"""python3 server.py PORT"""

import json
import re
import sys
from http.cookies import CookieError, SimpleCookie
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name = parse_qs(urlsplit(self.path).query).get("name", [""])[0]
        self.send_response(200)
        origin = self.headers.get("Origin", "")
        if re.fullmatch(r"http://(localhost|127\.0\.0\.1):\d+", origin):
            self.send_header("Access-Control-Allow-Origin", origin)
            self.send_header("Access-Control-Allow-Credentials", "true")

        # http.server takes header bytes for Latin-1, and browsers send UTF-8.
        header = self.headers.get("Cookie", "").encode("latin-1").decode(errors="replace")
        try:
            value = SimpleCookie(header)[name].value
            reply = SimpleCookie({name: value})[name]
            reply["path"] = "/"
            self.send_header("Set-Cookie", reply.OutputString().encode().decode("latin-1"))
        except (CookieError, KeyError):
            value = None

        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps({"name": name, "value": value}).encode())


ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1])), Handler).serve_forever()
