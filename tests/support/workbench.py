"""A workbench started as users start it, and a client that sends plain forms to it."""

import http.client
import subprocess
import sys
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

import lxml.html

_BOUNDARY = "a-line-that-no-file-has"


class Answer(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    content: bytes
    path: str

    @property
    def html(self):
        return lxml.html.fromstring(self.content.decode())

    def text(self, xpath="//main"):
        return " ".join(" ".join(each.text_content() for each in self.html.xpath(xpath)).split())

    @property
    def error(self):
        return self.text("//*[@role='alert']")

    def link(self, words):
        return self.html.xpath("//a[contains(., $words)]/@href", words=words)[0]

    def form(self, xpath="//form[@method='post']"):
        """What a browser would send if nothing were typed. It drops a text area's first break."""
        form = self.html.xpath(xpath)[0]
        areas = {each.name for each in form.xpath(".//textarea")}
        return {k: v.removeprefix("\n") if k in areas else v for k, v in form.form_values()}


class Workbench:
    def __init__(self, root, address):
        self.root, self.address = root, address
        parts = urlsplit(address)
        self.port, self.origin = parts.port, f"http://{parts.netloc}"
        self.token = parts.query.removeprefix("token=")
        self.cookie = self.send("GET", f"/?{parts.query}").headers["Set-Cookie"].partition(";")[0]

    def send(self, method, path, body=None, **headers):
        """With no cookie and no redirection."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=300)
        connection.request(method, path, body, {k.replace("_", "-"): v for k, v in headers.items()})
        response = connection.getresponse()
        answer = Answer(response.status, response.headers, response.read(), path)
        connection.close()
        return answer

    def get(self, path, **query):
        return self.send(
            "GET", path + f"?{urlencode(query, True)}" * bool(query), Cookie=self.cookie
        )

    def post(self, path, fields=(), files=(), **more):
        """`files` are triples of a field, a file's name and its content."""
        parts = [(f'name="{k}"', v.encode()) for k, v in dict(fields, **more).items()]
        parts += [(f'name="{field}"; filename="{name}"', content) for field, name, content in files]
        body = b"".join(
            f"--{_BOUNDARY}\r\nContent-Disposition: form-data; {named}\r\n\r\n".encode()
            + content
            + b"\r\n"
            for named, content in parts
        )
        answer = self.send(
            "POST",
            path,
            body + f"--{_BOUNDARY}--\r\n".encode(),
            Cookie=self.cookie,
            Origin=self.origin,
            Content_Type=f"multipart/form-data; boundary={_BOUNDARY}",
        )
        moved = answer.headers["Location"]
        return self.get(moved.partition("#")[0]) if answer.status == 303 else answer

    def draft(self, name):
        """Starts a draft of the 2020 rules, and gives its folder."""
        assert self.post("/drafts", name=name, base="cdcc@2020").status == 200
        return self.root / "rule_texts" / "cdcc" / name


@contextmanager
def serving(root, *options):
    command = [sys.executable, "-m", "comparison", "-C", root, "serve", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Workbench(root, process.stdout.readline().strip())
        finally:
            process.terminate()
